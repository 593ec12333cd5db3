import { didYouMean, InputError, joinWords } from '@ninjs-kit/documents';
import { modelTexts } from './generated/models.js';
import type { MajorVersion, Model } from './model.js';

const names = Object.keys(modelTexts);

/** Every ninjs version, oldest first. */
export const versions: readonly string[] = names.filter((name) => /^\d/.test(name));

/** The extensions built in from `schemas/extensions/`, by file name. */
export const extensions: readonly string[] = names.filter((name) => !versions.includes(name));

export const majorVersions: readonly MajorVersion[] = [
  ...new Set(versions.map((version) => Number.parseInt(version, 10) as MajorVersion)),
];

/** The version that a user means: `3.1` itself, and for `3` or `3.x` the newest of that major version. */
export function findVersion(spelling: string): string | undefined {
  if (versions.includes(spelling)) return spelling;
  const major = /^(\d+)(?:\.x)?$/.exec(spelling)?.[1];
  return versions.findLast((version) => version.startsWith(`${major}.`));
}

/** As `findVersion`, but an unknown version is an error that lists the known ones. */
export function requireVersion(spelling: string): string {
  const version = findVersion(spelling);
  if (version) return version;
  const ranges = majorVersions.map((major) => `${major}.0 to ${findVersion(String(major))}`);
  throw new InputError(
    `there is no ninjs version ${JSON.stringify(spelling)}; the versions are ${joinWords(ranges, 'and')}${didYouMean(spelling, extensions)}`,
  );
}

const models = new Map<string, Model>();

/** The model of a version (`3.1`; `3` for the newest 3.x) or of a built-in extension. Do not change it: it is shared. */
export function getModel(name: string): Model {
  let model = models.get(name);
  if (!model) {
    const key = extensions.includes(name) ? name : requireVersion(name);
    model = models.get(key) ?? (JSON.parse((modelTexts[key] as () => string)()) as Model);
    models.set(key, model).set(name, model);
  }
  return model;
}

/** The newest version of each major version, oldest first. */
export function newestModels(): Model[] {
  return majorVersions.map((major) => getModel(String(major)));
}
