// Reads schemas/ and writes the models and sources that the package carries, and each complete JSON Schema.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, type JsonObject } from '@ninjs-kit/documents';
import { readJsonFile } from '@ninjs-kit/documents/node';
import { toJsonSchema } from '../src/json-schema.js';
import { loadProviderSchema } from '../src/load/provider.js';
import { Standard } from '../src/load/standard.js';
import type { Model } from '../src/model.js';

const schemas = fileURLToPath(new URL('../../../schemas', import.meta.url));
/** Subpaths that the packages use for other things. */
const TAKEN_NAMES = ['index', 'internal', 'node', 'package'];

function readFolder(folder: string): Record<string, JsonObject> {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return Object.fromEntries(
    names.sort().map((name) => [basename(name, '.json'), readJsonFile(join(folder, name)) as JsonObject]),
  );
}

function loadExtension(standard: Standard, name: string, document: JsonObject): Model {
  const file = `schemas/extensions/${name}.json`;
  if (!/^[a-z][a-z\d-]*$/.test(name) || TAKEN_NAMES.includes(name)) {
    throw new InputError(
      `${file}: the name becomes an import path; use lower-case letters, digits and hyphens, and none of ${TAKEN_NAMES.join(', ')}`,
    );
  }
  const { model, warnings } = loadProviderSchema(standard, document, { name: file });
  for (const warning of warnings) console.warn(warning);
  return model;
}

/** JSON as a string literal: an engine skips that at start-up far faster than an object literal. */
function literal(value: unknown): string {
  return JSON.stringify(JSON.stringify(value));
}

function build(): void {
  const files = readFolder(schemas);
  const standard = new Standard(files);
  const models = new Map(standard.versions.map((version) => [version, standard.model(version)]));
  for (const [name, document] of Object.entries(readFolder(join(schemas, 'extensions')))) {
    models.set(name, loadExtension(standard, name, document));
  }

  for (const folder of ['src/generated', 'dist/schemas']) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  const banner = '// Generated from schemas/. Do not edit.\n';
  // In functions, the texts that a run does not use stay out of the linter's bytecode, which is loaded whole.
  const entries = [...models].map(([name, model]) => `  '${name}': () => ${literal(model)},\n`);
  writeFileSync(
    'src/generated/models.ts',
    `${banner}export const modelTexts: Record<string, () => string> = {\n${entries.join('')}};\n`,
  );
  writeFileSync(
    'src/generated/sources.ts',
    `${banner}export const sourceText: string = ${literal(files)};\n`,
  );
  for (const [name, model] of models) {
    writeFileSync(`dist/schemas/${name}.json`, `${JSON.stringify(toJsonSchema(model), null, 2)}\n`);
  }
}

try {
  build();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
