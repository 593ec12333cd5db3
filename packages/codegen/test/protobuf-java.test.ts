// The warnings about protoc's Java, with protoc and javac as the judges.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate } from '@ninjs-kit/codegen';
import { getModel, loadSchema } from '@ninjs-kit/schema';
import { expect, test } from 'vitest';
import { overlay, supported } from './models.js';

const JAR = '/usr/share/java/protobuf.jar';
const installed =
  existsSync(JAR) && ['protoc', 'javac'].every((tool) => !spawnSync(tool, ['--version']).error);

async function run(model, settings = {}) {
  const warnings = [];
  const [{ content }] = await generate(model, 'protobuf', { settings, warn: (text) => warnings.push(text) });
  return { proto: content, warnings: warnings.filter((text) => text.includes('Java')) };
}

const text = { type: 'string' };
const object = { type: 'object', properties: { a: text } };
const many = (items) => ({ type: 'array', items });
const small = (properties, $defs = {}) =>
  loadSchema({ type: 'object', properties: { uri: text, pubStatus: text, ...properties }, $defs }).model;
const values = (...added) => small({ pubStatus: { enum: ['usable', ...added] } });
const named = (name) => small({ a: { $ref: `#/$defs/${name}` } }, { [name]: object });

test('a keyword among the values names the option that avoids it', async () => {
  const model = overlay({ ItemType: { enum: ['package'] }, PubStatus: { enum: ['final'] } });
  expect((await run(model)).warnings).toEqual([
    expect.stringMatching(/Java will not compile.*"package" in ItemType.*protobuf\.enums=string/),
    expect.stringMatching(/"final" in PubStatus/),
  ]);
  expect((await run(model, { enums: 'string' })).warnings).toEqual([]);
});

test('the standard gets no warning', async () => {
  for (const name of supported) expect((await run(getModel(name))).warnings).toEqual([]);
});

test.runIf(installed || process.env.CI)(
  'there is a warning exactly when javac fails',
  { tags: 'toolchain' },
  async () => {
    const cases = [
      ...['final', 'null', 'value', 'UNRECOGNIZED', 'usable_VALUE', 'ninjs'].map((value) => values(value)),
      values('Final', 'record', 'values', 'java'),
      ...['Builder', 'NinjsItemOrBuilder', 'String'].map(named),
      small({ descriptor: text }),
      small({ size: text, sizeBytes: { type: 'number' } }),
      small({ pubStatus: { enum: ['usable', 'withheld'] }, pubStatusValue: text }),
      small({ page: object, pageBuilder: many(text) }),
      small({ pages: many(object), pagesBuilderList: text }),
      small({ site: { type: 'object', additionalProperties: text }, siteMap: text }),
      small({
        class: text,
        package: text,
        descriptor: many(text),
        tags: many(text),
        tagsCount: text,
        tagsBytes: text,
      }),
    ].map((model, index) => ({ model, packageName: `ninjs.c${index}` }));
    cases.push({ model: small({}), packageName: `ninjs.c${cases.length}.new` });

    const cwd = mkdtempSync(join(tmpdir(), 'ninjs-proto-java-'));
    mkdirSync(join(cwd, 'java'));
    const warned = [];
    for (const { model, packageName } of cases) {
      const { proto, warnings } = await run(model, { package: packageName });
      warned.push(warnings.length > 0);
      writeFileSync(join(cwd, 'ninjs.proto'), proto);
      expect(spawnSync('protoc', ['--java_out=java', 'ninjs.proto'], { cwd }).status).toBe(0);
    }
    // javac looks no further once a file does not parse, so it runs again without the files that failed.
    const failed = cases.map(() => false);
    const caseOf = (path) => Number(/c(\d+)/.exec(path)[1]);
    const files = readdirSync(cwd, { recursive: true }).filter((path) => path.endsWith('.java'));
    for (;;) {
      const flags = ['-J-XX:TieredStopAtLevel=1', '-Xmaxerrs', '9999', '-cp', JAR, '-d', 'classes'];
      const left = files.filter((path) => !failed[caseOf(path)]);
      const { status, stderr } = spawnSync('javac', [...flags, ...left], { cwd, encoding: 'utf8' });
      if (status === 0) break;
      for (const path of stderr.match(/^java\S+(?= error: )/gm)) failed[caseOf(path)] = true;
    }
    rmSync(cwd, { recursive: true });
    expect(warned).toEqual(failed);
    expect(failed.filter((each) => !each)).toHaveLength(3);
  },
);
