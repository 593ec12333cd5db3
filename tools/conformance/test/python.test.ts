// @module-tag toolchain
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate } from '@ninjs-kit/codegen';
import { extensions, getModel, loadSchema, versions } from '@ninjs-kit/schema';
import { afterAll, expect, test } from 'vitest';
import { awkwardModel } from '../../../packages/codegen/test/models.js';
import { hasToolchain } from '../src/language-trip.js';
import { hostileSchema } from './hostile-schema.js';

const cwd = mkdtempSync(join(tmpdir(), 'ninjs-python-'));
afterAll(() => rmSync(cwd, { recursive: true }));

async function write(name, model) {
  writeFileSync(join(cwd, `${name}.py`), (await generate(model, 'python'))[0].content);
}

function run(command, ...args) {
  const { stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  return stdout + stderr;
}

const hasMypy = spawnSync('mypy', ['--version']).status === 0;

test.runIf(hasMypy || process.env.CI)('every version and awkward schemas pass mypy --strict', async () => {
  const words = 'str int float bool list dict type object Any None typing dataclass cls name value mro'.split(
    ' ',
  );
  const shadowing = loadSchema({
    type: 'object',
    properties: {
      uri: { type: 'string' },
      ...Object.fromEntries(words.map((word) => [word, { type: 'string' }])),
      ...Object.fromEntries(
        ['integer', 'number', 'boolean', 'array', 'object'].map((type) => [`a ${type}`, { type }]),
      ),
      word: { enum: words },
    },
  }).model;
  const models = [...versions, ...extensions].map(getModel);
  for (const [index, model] of [
    ...models,
    awkwardModel,
    loadSchema(hostileSchema).model,
    shadowing,
  ].entries()) {
    await write(`ninjs${index}`, model);
  }
  writeFileSync(
    join(cwd, 'user.py'),
    'from ninjs0 import NinjsItem\nuri: int = NinjsItem.from_dict({}).uri\n',
  );
  expect(run('mypy', '--strict', '--no-error-summary', '.')).toMatch(
    /^user\.py:2: error: Incompatible types.*\n$/,
  );
});

test.runIf(hasToolchain('python') || process.env.CI)('an enum formats as its value', async () => {
  await write('ninjs', getModel('3.2'));
  const program = `from ninjs import PubStatus
status = PubStatus.CANCELED
print(status, f"{status}", f"{status:>9}", "%s" % status, "{}".format(status), status == "canceled")`;
  expect(run('python3', '-c', program)).toBe('canceled canceled  canceled canceled canceled True\n');
});
