import { readdirSync, readFileSync } from 'node:fs';
import { generate } from '@ninjs-kit/codegen';
import { getModel, loadSchema, versions } from '@ninjs-kit/schema';
import { beforeEach, describe, expect, test } from 'vitest';
import { chosenLanguages, echo, exactValue, hasToolchain } from '../src/language-trip.js';
import { toolchains } from '../src/toolchains.js';
import { hostileNames, hostileSchema, hostileTypes } from './hostile-schema.js';

const hostile = loadSchema(hostileSchema).model;
const item = (members) => `{"uri":"urn:example:1",${members}}`;

function examples(subfolder) {
  const folder = new URL(`../../../examples/items/${subfolder}`, import.meta.url);
  const texts = readdirSync(folder)
    .filter((name) => /\.jsonl?$/.test(name))
    .flatMap((name) => {
      const text = readFileSync(new URL(name, folder), 'utf8');
      return name.endsWith('.jsonl') ? text.trim().split('\n') : [text];
    });
  expect(texts.length).toBeGreaterThan(0);
  return texts;
}

test('the comparison sees a rounded number, and ignores how one is spelled', () => {
  expect(exactValue('[9007199254740993]')).not.toEqual(exactValue('[9007199254740992]'));
  expect(exactValue('[48e9, 5.0, 0.50, "5.0"]')).toEqual(exactValue('[48000000000, 5, 5E-1, "5.0"]'));
});

describe.each(chosenLanguages())('%s, run', { tags: 'toolchain' }, (language) => {
  const installed = hasToolchain(language);
  beforeEach(({ skip }) => {
    if (!installed && process.env.CI) throw new Error(`CI needs the ${language} toolchain`);
    if (!installed) console.warn(`skipped: no ${language} toolchain is installed`);
    skip(!installed);
  });

  /** Sends texts that must come back unchanged, and texts that must be refused with the given word. */
  async function check(model, kept, refused = []) {
    const results = await echo(language, model, [...kept, ...refused.map(([text]) => text)]);
    expect(results.slice(0, kept.length).map(exactValue)).toEqual(kept.map(exactValue));
    expect(results.slice(kept.length)).toEqual(
      // serde gives a line and a column instead of the key.
      refused.map(([, key]) => expect.stringMatching(`^!.*${language === 'rust' ? 'column' : key}`)),
    );
  }

  test('3.2 loses nothing, and refuses what it cannot hold', () =>
    check(
      getModel('3.2'),
      [
        ...examples(''),
        item(
          '"headlines":[],"by":"","urgency":0,"standard":{},"associations":[{"uri":"a:b","name":"","people":[]}]',
        ),
        item(
          '"versionCreated":"2026-03-02 08:15:00.120+0100","expires":"2026-12-31T23:59:60Z","title":"2026-03-02T08:15:00+01:00"',
        ),
        item(
          '"renditions":[{"name":"a","sizeInBytes":9007199254740993,"width":640.0,"height":48e9,"duration":0.1}]',
        ),
        item(
          '"desk":{"id":9007199254740993,"at":"2026-03-02T08:15:00+01:00","x":[null,1.5]},"URI":"other","note":null',
        ),
        item(
          '"places":[{"geoJSON":{"type":"Feature","geometry":null,"properties":{},"extra":[-1.2345678901234567]}}]',
        ),
        item('"title":"<b>Ærø</b> & 😀 \\u2028 \\u0000"'),
      ],
      [
        [item('"renditions":[{"name":"a","width":1.5}]'), 'width'],
        [item('"version":3'), 'version'],
        [item('"headlines":{}'), 'headlines'],
        ...(language === 'java' ? [] : [['{"title":"x"}', 'uri']]),
        ...(language === 'python' ? [] : [[item('"urgency":9223372036854775808'), 'urgency']]),
      ],
    ));

  test('2.3 loses nothing', () =>
    check(getModel('2.3'), [
      ...examples('2.3/'),
      item('"rightsinfo":{"linkedrights":"a:b","LinkedRights":1,"other":null}'),
    ]));

  test('1.7 keeps its pattern keys', () =>
    check(getModel('1.7'), [
      ...examples('1.7/'),
      item(
        '"body_html":"<p>","body_HTML":"","headline_x":"h","renditions":{},"place":[{"geometry_a":{"b":[]}}]',
      ),
      item(
        '"associations":{"a":{"uri":"a:b","body_text":"t","renditions":{"x":{"sizeinbytes":9007199254740993}}}}',
      ),
    ]));

  test.each([
    ['3.3', (rendition) => `[${rendition}]`],
    ['1.8', (rendition) => `{"a":${rendition}}`],
  ])("%s keeps a rendition's extensions, and takes only text in them", (version, renditions) => {
    const extended = (map) => item(`"renditions":${renditions(`{"name":"a","extensions":${map}}`)}`);
    return check(getModel(version), ['{"harbour:cdn":"north","":"","Name":"7"}', '{}'].map(extended), [
      [extended('{"a":{}}'), 'extensions'],
    ]);
  });

  test('an association becomes an item with its status, its embargo and what has no field', async () => {
    const properties = Object.fromEntries(
      ['toItem', 'ninjsItem', 'item', 'java', 'converter'].map((name) => [
        name,
        { type: ['string', 'null'] },
      ]),
    );
    const model = loadSchema({
      overlay: 1,
      $id: 'urn:example:s',
      base: '3.3',
      $defs: { NinjsItem: { properties } },
    }).model;
    const members = `"pubStatus":"canceled","embargoedUntil":"2026-03-02T08:15:00.120+01:00","item":null,
      "renditions":[{"name":"a","sizeInBytes":9007199254740993,"duration":0.1}],"desk":{"at":"2026-03-02T08:15:00Z"},
      "associations":[{"uri":"a:c","name":"inner"}]`;
    const holder = `{"uri":"a:b","associations":[${item(`"name":"main","rel":"picture",${members}`)}]}`;
    // A provider's field keeps its released name, so the method gives way.
    for (const [schema, suffix] of [
      [getModel('3.3'), ''],
      [model, '_2'],
    ]) {
      const [piece, call] = toolchains[language].toItem;
      const edit = [piece, call.replace(/to_?item/i, `$&${suffix}`)];
      expect((await echo(language, schema, [holder], edit)).map(exactValue)).toEqual([
        exactValue(item(members)),
      ]);
    }
  });

  test.runIf(language === 'java')('objects are equal by value, and print their fields', async () => {
    const compare = `ninjs.NinjsItem a = Converter.fromJsonString(line), b = Converter.fromJsonString(in.readLine());
      out.println(a.equals(b) + " " + (a.hashCode() == b.hashCode()) + " " + a.equals(null) + " " + b);`;
    const story = (value, desk) =>
      item(`"headlines":[{"value":"${value}"}],"pubStatus":"usable","desk":${desk}`);
    const texts = [story('a', 1), story('b', 1), story('a', 2)].flatMap((other) => [story('a', 1), other]);
    const printed = (value, desk) =>
      `NinjsItem{uri=urn:example:1, pubStatus=USABLE, headlines=[Headline{value=${value}}], desk=${desk}}`;
    expect(await echo(language, getModel('3.3'), texts, [/out\.println\(Converter.*/, compare])).toEqual([
      `true true false ${printed('a', 1)}`,
      `false false false ${printed('b', 1)}`,
      `false false false ${printed('a', 2)}`,
    ]);
  });

  test('hostile names and descriptions stay text, and null differs from absent', () =>
    check(hostile, [
      JSON.stringify(Object.fromEntries(['uri', ...hostileNames].map((name) => [name, `of ${name}`]))),
      item(`"words":${JSON.stringify(hostileNames)}`),
      item(
        hostileTypes.map((name, index) => `"type${index}":${name === 'Level' ? '"a"' : `{"${name}":"x"}`}`),
      ),
      item('"maybeText":null,"maybeCount":null,"maybeLevel":null,"maybeList":null,"anything":null'),
      item('"maybeText":"","maybeCount":2.0,"maybeLevel":"low","maybeList":[null,1.0],"anything":false'),
      item('"flag":false,"grade":2,"either":1.5,"tree":[[],[[]]],"counts":{"":0,"a":1e3},"sameWords":"b"'),
      item('"link":{"next":{"back":{"link":{}}}},"strict":{"sure":null,"free":null,"a b":""}'),
    ]));
});

describe.each(Object.keys(toolchains))('%s, read', (language) => {
  const sourceOf = async (model, options?) =>
    (await generate(model, language, options)).map(({ content }) => content).join('\n');
  const declared = (source) =>
    [...source.matchAll(/^ *(?:pub |public )?(?:partial )?(?:class|struct|enum|type) (\w+)/gm)].map(
      (match) => match[1],
    );

  test('every version keeps the names of its types, with no warning but for the associations of 2.0', async () => {
    for (const version of versions) {
      const model = getModel(version);
      const warnings = [];
      const source = await sourceOf(model, { warn: (message) => warnings.push(message) });
      const names = Object.entries(model.definitions)
        .filter(
          ([name, node]) =>
            (node.kind === 'enum' || node.properties?.length) && !/^GeoJson|^Named/.test(name),
        )
        .map(([name]) => name);
      expect(declared(source)).toEqual(expect.arrayContaining(names));
      expect(warnings).toEqual(
        version === '2.0'
          ? ['"associations" of NinjsItem is held as plain JSON, since it takes several forms']
          : [],
      );
    }
  });

  test("an overlay's types, fields and values are there", async () => {
    const source = await sourceOf(getModel('harbourwire'));
    expect(declared(source)).toContain('Vessel');
    for (const word of ['"embargoedReason', '"draft"', 'dpi']) expect(source).toContain(word);
  });

  test('a loosening is stated, the output is the same each time, and no control character is left', async () => {
    const warnings = [];
    const source = await sourceOf(hostile, { warn: (message) => warnings.push(message) });
    expect(warnings).toEqual([
      '"either" of NinjsItem is held as plain JSON, since it takes several forms',
      '"tree" of NinjsItem is held as plain JSON, since it nests to any depth',
    ]);
    expect(source).toBe(await sourceOf(hostile));
    expect(source).not.toMatch(/Purple|Fluffy|(?![\n\t])[\p{Cc}\u2028\u202e\ufeff]/u);
  });

  test('a key that UTF-8 cannot hold is an error', async () => {
    const { model } = loadSchema({ type: 'object', properties: { uri: { type: 'string' }, '\ud800': {} } });
    await expect(generate(model, language)).rejects.toThrow('in NinjsItem has half of a surrogate pair');
  });
});

test.each([
  ['go', 'package', 'feed', 'package feed\n'],
  ['java', 'package', 'com.example.feed', 'package com.example.feed;'],
  ['csharp', 'namespace', 'Example.Feed', 'namespace Example.Feed\n'],
])('%s takes a %s, and only a name', async (language, key, value, line) => {
  const run = (name) => generate(getModel('1.0'), language, { settings: { [key]: name } });
  for (const { content } of await run(value)) expect(content).toContain(line);
  await expect(run('x; y')).rejects.toThrow(`${language}.${key} cannot be "x; y"`);
});

test("Go's doc comments start with the name of what they describe", async () => {
  const [{ content }] = await generate(getModel('3.3'), 'go');
  const comments = [
    ...content.matchAll(/^\t?\/\/ (\w+).*\n(?:\t?\/\/.*\n)*(?:type |func (?:\(.*?\) )?|\t(?=[A-Z]))(\w+)/gm),
  ];
  expect(comments.length).toBeGreaterThan(200);
  expect(comments.filter(([, first, name]) => first !== name).map(([text]) => text)).toEqual([]);
});
