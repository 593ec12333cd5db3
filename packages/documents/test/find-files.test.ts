import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findFiles, isOtherFileName } from '../src/node/index.js';
import { scratch } from './samples.js';

const tree = (names, others = {}) =>
  scratch({ ...Object.fromEntries(names.map((name) => [name, '{}'])), ...others });
const filesIn = async (cwd, ...args) => (await findFiles(args, { cwd })).files;

test('a walk takes JSON files in name order and counts what it leaves out', async () => {
  const wanted = ['a.NDJSON', 'b/c.ninjs', 'b/d.jsonl', 'story (1) [final].JSON'];
  const cwd = tree([
    ...wanted,
    'notes.txt',
    'package.json',
    'node_modules/x/a.json',
    '.git/a.json',
    '.vscode/x.json',
  ]);
  expect(await findFiles(['.'], { cwd })).toEqual({ files: wanted, skipped: 4, problems: [] });
  expect(await filesIn(cwd, './b/', join(cwd, 'a.NDJSON'))).toEqual([
    wanted[1],
    wanted[2],
    join(cwd, 'a.NDJSON'),
  ]);
});

test('arguments keep their order, and no file comes twice', async () => {
  const cwd = tree(['feed/a.json', 'feed/z.json', 'story.txt']);
  symlinkSync('feed/a.json', join(cwd, 'latest.json'));
  const files = await filesIn(
    cwd,
    'feed/z.json',
    '-',
    'feed',
    './feed/a.json',
    'latest.json',
    '-',
    'story.txt',
  );
  expect(files).toEqual(['feed/z.json', '-', 'feed/a.json', 'story.txt']);
});

test("named files that are other tools' are skipped without a problem", async () => {
  const cwd = tree(['package.json', 'tsconfig.json']);
  expect(await findFiles(['package.json', 'tsconfig.json'], { cwd })).toEqual({
    files: [],
    skipped: 2,
    problems: [],
  });
});

test('.gitignore files apply from the repository root down, with negations', async () => {
  const names = [
    'a.json',
    'a.tmp.json',
    'keep.tmp.json',
    'A.TMP.json',
    'top.json',
    'out/a.json',
    'old/a.json',
  ];
  const cwd = tree(
    ['repo/.git/HEAD', ...names.map((name) => `repo/feed/${name}`), 'repo/feed/out/b.tmp.json'],
    {
      '.gitignore': 'a.json',
      'repo/.gitignore': '*.tmp.json\r\n/top.json\r\nout/\r\nfeed/old/\r\n',
      'repo/feed/.gitignore': '!keep.tmp.json\n!out/',
    },
  );
  expect(await findFiles(['.'], { cwd: join(cwd, 'repo/feed') })).toEqual({
    files: ['A.TMP.json', 'a.json', 'keep.tmp.json', 'out/a.json', 'top.json'],
    skipped: 3,
    gitignored: ['a.tmp.json', 'old/', 'out/b.tmp.json'],
    problems: [],
  });
});

test('a folder or file that the user names is taken even if it is ignored', async () => {
  const cwd = tree(['.git/HEAD', 'out/day/a.json', 'out/day/b.tmp.json', 'out/day/out/c.json'], {
    '.gitignore': 'out\n*.tmp.json',
  });
  expect(await filesIn(cwd, 'out')).toEqual(['out/day/a.json']);
  expect(await filesIn(cwd, 'out/day')).toEqual(['out/day/a.json']);
  expect(await filesIn(cwd, 'out/day/b.tmp.json')).toEqual(['out/day/b.tmp.json']);
});

test.each([
  ['*.json', ['a.json', 'b (1).json', 'c.json']],
  ['./[ab].json', ['a.json']],
  ['[!a].json', ['c.json']],
  ['{feed/2026,y*}/?.json', ['feed/2026/d.json', 'y [old]/g.json']],
  ['[c].json', ['c.json']],
  ['* (1).json', ['b (1).json']],
  ['{a,c}.json', ['a.json', 'c.json']],
  ['**/d.json', ['feed/2026/d.json']],
  ['feed/*.txt', ['feed/e.txt']],
  ['feed/**', ['feed/2026/d.json', 'feed/f.json']],
  ['feed/20*', ['feed/2026/d.json']],
  ['feed/*/', ['feed/2026/d.json']],
  ['x [1].JSON', ['x [1].JSON']],
  ['y [old]/*.json', ['y [old]/g.json']],
])('%s', async (argument, files) => {
  const top = ['a.json', 'b (1).json', 'c.json', 'package.json', 'x [1].JSON', 'x 1.JSON', 'y [old]/g.json'];
  const cwd = tree([...top, 'feed/2026/d.json', 'feed/e.txt', 'feed/f.json', 'node_modules/d.json']);
  expect(await filesIn(cwd, argument)).toEqual(files);
});

test('links are followed, but not round in circles or back up', async () => {
  const cwd = tree(['feed/a.json', 'archive/b.json', 'outside.json']);
  const links = { 'feed/self': '.', 'feed/up': '..', 'feed/old': '../archive', 'archive/new': '../feed' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  symlinkSync('loop.json', join(cwd, 'feed/loop.json'));
  expect(await findFiles(['feed'], { cwd })).toEqual({
    files: ['feed/a.json', 'feed/old/b.json'],
    skipped: 0,
    problems: ['cannot read feed/loop.json: its symbolic links form a loop'],
  });
});

test('each bad argument is one problem, and the others go on', async () => {
  const cwd = tree(['a.json', 'docs/a.md', 'wire/a.XML', 'app/package.json']);
  const args = ['gone\x1b.json', '', 'wire', 'docs', 'app', '*.ninjs', 'gone/*.json', 'a.json'];
  expect(await findFiles(args, { cwd })).toEqual({
    files: ['a.json'],
    skipped: 1,
    problems: [
      'cannot read gone\\u001b.json: no such file or folder',
      'cannot read "": no such file or folder',
      'no .json, .jsonl, .ndjson or .ninjs files in wire; ninjs-convert makes ninjs of NewsML and NITF',
      'no .json, .jsonl, .ndjson or .ninjs files in docs',
      'no .json, .jsonl, .ndjson or .ninjs files in app (1 skipped: listed in .gitignore, or not ninjs)',
      'no files match *.ninjs',
      'no files match gone/*.json',
    ],
  });
});

test("tools' files are told from stories by name", () => {
  const tools = [
    'a/package.json',
    'package-lock.json',
    'tsconfig.base.json',
    'jsconfig.json',
    'composer.lock',
  ];
  tools.push(
    'packages.lock.json',
    'biome.json',
    '.eslintrc.json',
    '.markdownlint.json',
    'a\\.vscode\\launch.json',
  );
  tools.push('ninjs-lint.config.json', 'ninjs-lint.baseline.json', '._story.json');
  expect(tools.filter((name) => !isOtherFileName(name))).toEqual([]);
  const stories = [
    'aid-package.json',
    'canal-lock.json',
    'package/story.json',
    '.draft.json',
    '.flint-water.json',
  ];
  expect(stories.filter(isOtherFileName)).toEqual([]);
});
