import { generate } from '@ninjs-kit/codegen';
import { extensions, getModel, loadSchema, versions } from '@ninjs-kit/schema';
import { defaultTargetLanguages } from 'quicktype-core';
import { describe, expect, test } from 'vitest';
import { isMarkedAsGenerated } from '../../../packages/codegen/src/banner.js';
import { readJson, samples, withProperties } from '../../../packages/codegen/test/models.js';
import { canRun, loadAndSave, quicktypeToolchains } from '../src/quicktype-trip.js';
import { inScratchFolder } from '../src/scratch-folder.js';
import { findProgram } from '../src/server.js';
import { hostileSchema } from './hostile-schema.js';

const uri = 'urn:example:1';
const text = { type: 'string' };
const languages = defaultTargetLanguages.map(({ name }) => name);
const description = `${hostileSchema.description}\n\n?> /* image/* #{x} \${x} -} {- ??/`;

/** A provider's names and text that would break source which took them as they are. */
const awkward = withProperties({
  class: { ...text, description },
  $ref: { ...text, description: '"Quoted"' },
  'wire:desk-id': text,
  'a"b': text,
  mood: { enum: ['#{calm}', "it's \\ $fine"] },
  scores: { type: 'object', additionalProperties: { type: 'integer' } },
});

async function sourceOf(model, settings, warn) {
  return (await generate(model, 'quicktype', { settings, warn })).map(({ content }) => content).join('\n');
}

test.each(languages)('%s generates for every version, marked and under our type names', async (language) => {
  const hostile = loadSchema(hostileSchema).model;
  for (const model of [...[...versions, ...extensions].map((name) => getModel(name)), awkward, hostile]) {
    const files = await generate(model, 'quicktype', { settings: { language } });
    expect(files.filter(({ content }) => !isMarkedAsGenerated(content))).toEqual([]);
    if (model !== hostile) expect(files.map(({ content }) => content).join()).toMatch(/Rendition/);
  }
});

test.each(['swift', 'kotlin', 'dart'])('%s has every type of ours, with descriptions', async (language) => {
  const model = getModel('3');
  const source = await sourceOf(model, { language });
  const declared = [...source.matchAll(/^(?:data class|enum class|class|struct|enum) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const ours = Object.entries(model.definitions)
    .filter(([name, { kind }]) => ['object', 'enum'].includes(kind) && !name.startsWith('GeoJson'))
    .map(([name]) => name);
  expect(declared).toEqual(expect.arrayContaining(ours));
  expect(source).toContain('Whether the item may be published.');
  expect(await sourceOf(model, { language })).toBe(source);
});

test('what is left out or loosened gets a warning', async () => {
  const warnings = [];
  await sourceOf(awkward, { language: 'swift' }, (warning) => warnings.push(warning));
  await sourceOf(getModel('1.8'), { language: 'swift' }, (warning) => warnings.push(warning));
  expect(warnings.join('\n')).toMatch(
    /"a\\"b" of NinjsItem is left out.*Mood is a plain string.*NinjsItem allows keys/s,
  );
});

test("a language's own options are passed on", async () => {
  expect(await sourceOf(getModel('3'), { language: 'Swift', 'access-level': 'public' })).toContain(
    'public struct NinjsItem',
  );
});

test.each([
  [{}, /needs --option quicktype.language=<name>, with one of .*swift/],
  [{ language: 'kotlyn' }, /no language "kotlyn".*"kotlin"/],
  [{ language: 'kotlin', framwork: 'kotlinx' }, /no option "framwork".*"framework"/],
  [{ language: 'kotlin', framework: 'gson' }, /cannot be "gson"; give jackson, klaxon or kotlinx/],
])('refuses %j', (settings, message) => expect(sourceOf(getModel('3'), settings)).rejects.toThrow(message));

// CI installs all but Dart with apt, and so must have them.
const runs = (language) => canRun(language) || (process.env.CI && language !== 'dart');

describe.each(Object.keys(quicktypeToolchains))('%s, run', (language) => {
  const tags = language === 'javascript' ? [] : 'toolchain';

  test.skipIf(!runs(language))(
    "the samples and a provider's properties come back unchanged",
    { tags },
    async () => {
      const items = [
        ...samples.filter(([, version]) => version === '3.2').map(([, , item]) => item),
        { uri, pubStatus: 'canceled', embargoedUntil: '2027-03-14 09:30:00.120+0100' },
        { uri, class: 'é😀', $ref: 'a', 'wire:desk-id': '', mood: '#{calm}', scores: { a: 1 } },
      ];
      expect(await loadAndSave(language, awkward, items)).toEqual(items);
    },
  );

  test.skipIf(!runs(language) || language === 'c++')(
    '1.x keeps its usual made-up names',
    { tags },
    async () => {
      const { place, ...story } = readJson('../../../examples/items/1.7/storm-story.json');
      const item = {
        ...story,
        $standard: { name: 'ninjs' },
        place: [{ geometry_geojson: place[0].geometry_point }],
      };
      expect(item).toHaveProperty('body_html');
      expect(await loadAndSave(language, getModel('1.7'), [item])).toEqual([item]);
    },
  );
});

test.skipIf(!canRun('dart'))('Dart does not take a misspelt kill for no status', { tags: 'toolchain' }, () =>
  expect(loadAndSave('dart', getModel('3'), [{ uri, pubStatus: 'cancelled' }])).rejects.toThrow(
    'NinjsItem.fromJson',
  ),
);

test.skipIf(!findProgram('kotlinc'))("Kotlin's types compile", { tags: 'toolchain' }, async () => {
  const source = await sourceOf(awkward, { language: 'kotlin', 'just-types': 'true' });
  const classes = inScratchFolder({ 'Ninjs.kt': source }, (execute) => {
    execute(['sh', '-c', 'kotlinc Ninjs.kt -d classes 2>log || cat log >&2']);
    return execute(['ls', 'classes/ninjs']);
  });
  expect(classes).toContain('NinjsItem.class');
});
