import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { newest3 } from '../../../test/newest.js';
import { bin, good, jsonLines, project, withWarning } from './command.js';

const story = (date, version) =>
  `{\r\n\t"uri" : "https:\\/\\/example.com\\/1",\r\n\t"title":"Skarv\\u00f8y å",\r\n\t"version": ${version},\r\n\t"expires": "2026-03-02T08:15:00${date}",\r\n\t"renditions": [{"name":"a", "duration":1.50, "sizeInBytes":9007199254740993}]\r\n}`;
const [before, after] = [story('+0000', '3'), story('+00:00', '"3"')];

describe('--fix', () => {
  test.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('changes no other byte of %s', (_, encode) => {
    const folder = project({ 'a.json': encode(before) });
    expect(folder.run(['--fix'])).toMatchObject({
      status: 0,
      stdout: `No problems in 1 file (1 item; ninjs ${newest3}). Fixed 2.\n`,
    });
    expect(readFileSync(folder.path('a.json'))).toEqual(encode(after));
  });

  test('keeps the mode, follows a link, and does not touch a clean file', () => {
    const folder = project({ 'real/a.json': before, 'clean.json': good });
    chmodSync(folder.path('real/a.json'), 0o640);
    symlinkSync('real/a.json', folder.path('link.json'));
    const { ino } = statSync(folder.path('clean.json'));
    folder.run(['--fix', 'link.json', 'clean.json']);
    expect(folder.read('real/a.json')).toBe(after);
    expect(lstatSync(folder.path('link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(folder.path('real/a.json')).mode & 0o777).toBe(0o640);
    expect(statSync(folder.path('clean.json')).ino).toBe(ino);
  });

  test('reports what is left, at its new place', () => {
    const folder = project({ 'a.json': { ...good, headline_main: 'a', urgency: 0 } });
    expect(folder.report(['--fix', '--ninjs', '3'])).toMatchObject({
      status: 1,
      findings: [{ pointer: '/urgency', line: 10 }],
    });
  });

  test.each(['1', '3'])('mends late lines of a long feed, past broken ones, with %s threads', (threads) => {
    const feed = (language) =>
      Buffer.concat([
        Buffer.from(jsonLines(40_000, () => good)),
        Buffer.from('\n{"title":"\xe9"}\r\n', 'latin1'),
        Buffer.from(jsonLines(30_000, (index) => (index === 5 ? { ...good, language } : good))),
      ]);
    const folder = project({ 'a.jsonl': feed('en_US') });
    expect(folder.report(['--fix', '--threads', threads]).findings).toMatchObject([
      { rule: 'syntax', line: 40_002 },
    ]);
    expect(readFileSync(folder.path('a.jsonl')).equals(feed('en-US'))).toBe(true);
  });

  test('standard input is fixed onto standard output', () => {
    expect(project().run(['--fix', '-'], { input: before })).toMatchObject({
      status: 0,
      stdout: after,
      stderr: expect.stringContaining('Fixed 2'),
    });
  });

  test('a read-only file is refused, and the others are fixed', () => {
    const folder = project({ 'a.json': before, 'b.json': before });
    chmodSync(folder.path('a.json'), 0o444);
    expect(folder.run(['--fix'])).toMatchObject({
      status: 2,
      stderr: 'error: cannot write a.json: it is read-only\n',
      stdout: expect.stringContaining('Fixed 2.'),
    });
    expect([folder.read('a.json'), folder.read('b.json')]).toEqual([before, after]);
  });

  test('a write that runs out of room leaves the original, and nothing else', () => {
    const feed = jsonLines(1000, () => withWarning);
    const folder = project({ 'a.jsonl': feed });
    expect(folder.shell('ulimit -f 8; lint --fix')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: cannot write a.jsonl.*\n$/),
    });
    expect([folder.read('a.jsonl') === feed, readdirSync(folder.cwd)]).toEqual([true, ['a.jsonl']]);
  });

  /** Calls `meanwhile` once the temporary file is there. The command cannot end before its long report is read. */
  async function interrupt(meanwhile) {
    const feed = jsonLines(30_000, () => ({ ...withWarning, urgency: 'high' }));
    const folder = project({ 'a.jsonl': feed });
    const watcher = watch(folder.cwd);
    const child = spawn(process.execPath, [bin, '--fix', '--format', 'json'], { cwd: folder.cwd });
    await once(watcher, 'change');
    watcher.close();
    meanwhile(child, folder);
    child.stdout.resume();
    const [status, signal] = await once(child, 'exit');
    expect(readdirSync(folder.cwd)).toEqual(['a.jsonl']);
    return { status, signal, added: folder.read('a.jsonl').replace(feed, '').slice(0, 100) };
  }

  test('Ctrl-C during a write leaves the original, and nothing else', async () => {
    expect(await interrupt((child) => child.kill('SIGINT'))).toEqual({
      status: null,
      signal: 'SIGINT',
      added: '',
    });
  });

  test('a line that is appended during the run is not lost', async () => {
    expect(await interrupt((_, folder) => appendFileSync(folder.path('a.jsonl'), '{}\n'))).toEqual({
      status: 2,
      signal: null,
      added: '{}\n',
    });
  });
});

describe('--diff', () => {
  test('writes nothing, and shows the change', () => {
    const folder = project({ 'a.json': `${JSON.stringify(withWarning, null, 2)}\n` });
    expect(folder.run(['--diff', '--fix'])).toMatchObject({
      status: 0,
      stdout: `--- a.json\n+++ a.json\n@@ -1,5 +1,5 @@\n {\n   "uri": "urn:example:1",\n   "versionCreated": "${good.versionCreated}",\n-  "language": "en_US"\n+  "language": "en-US"\n }\n`,
      stderr: `1 warning in 1 file (1 item; ninjs ${newest3}). 1 can be fixed with --fix.\n`,
    });
    expect(folder.read('a.json')).toContain('en_US');
  });

  test('applied as a patch, it gives what --fix does', () => {
    const files = {
      'a b.json': `\ufeff${before}`,
      'feed.jsonl': jsonLines(30_000, (index) => (index % 9999 === 2 ? withWarning : good)).trim(),
      'many.json': Array(1200).fill(withWarning),
      'reshaped.json': Array(500).fill({ ...good, headline: 'a' }),
    };
    const [patched, mended] = [project(files), project(files)];
    expect(
      patched.shell('lint --ninjs 3 --diff | git apply -p0 --unidiff-zero --whitespace=nowarn').status,
    ).toBe(0);
    mended.run(['--ninjs', '3', '--fix']);
    for (const name of Object.keys(files)) expect(patched.read(name) === mended.read(name), name).toBe(true);
    expect(patched.read('a b.json')).toBe(`\ufeff${after}`);
  });
});
