import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder } from './command.js';

// Past the size from which a file is shared among threads. Standard input never is.
const feed = (odd) =>
  Array.from({ length: 4500 }, (_, index) => {
    const item = { uri: `urn:example:${index}`, byline: 'Å', body_text: 'Tide. '.repeat(350) };
    return `${index % 500 === 499 ? odd(item) : JSON.stringify(item)}\n`;
  }).join('');
const withLosses = feed((item) => JSON.stringify({ ...item, mimetype: 'x', desk: 'news' }));

test.each([
  ['losses', withLosses, ''],
  ['allowed losses', withLosses, '--allow-loss '],
  ['broken lines', feed((item) => JSON.stringify(item).slice(0, -1)), ''],
])('a large file with %s gives what one thread gives', (_, input, flags) => {
  const here = folder({ 'a.jsonl': input });
  const alone = here.run(`${flags}-`, { input });
  const shared = here.run(`${flags}a.jsonl`);
  expect(alone.stderr).toContain('<stdin>:4500:');
  expect(shared.stderr).toBe(alone.stderr.replaceAll('<stdin>', 'a.jsonl'));
  expect(shared.status).toBe(alone.status);
  expect(shared.stdout === alone.stdout).toBe(true);
});

test('a large file is written whole, or not at all', () => {
  const here = folder({ 'a.jsonl': withLosses });
  const stored = () => readFileSync(here.path('a.jsonl'), 'utf8');
  expect(here.run('--write a.jsonl').status).toBe(1);
  expect(stored() === withLosses).toBe(true);
  expect(here.run('--write --allow-loss a.jsonl').status).toBe(0);
  expect(stored() === here.run('--allow-loss -', { input: withLosses }).stdout).toBe(true);
});

test('of a large file that breaks off, all that could be read comes before the error', () => {
  const input = gzipSync(withLosses, { level: 0 }).subarray(0, -1000);
  const here = folder({ 'a.jsonl.gz': input });
  const shared = here.run('--allow-loss a.jsonl.gz');
  expect(shared.status).toBe(2);
  expect(shared.stdout).toContain('urn:example:4300');
  expect(shared.stdout === here.run('--allow-loss -', { input }).stdout).toBe(true);
});
