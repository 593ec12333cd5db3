import { expect, test } from 'vitest';
import { env, project, withError, withWarning } from './command.js';

/** Runs the command as it would see Windows: by its name, and with a backslash that `node:path` takes as a slash. */
function onWindows(files, ...args) {
  const disguise = `const path = require('node:path');
    for (const name of ['join', 'resolve']) {
      const posix = path[name];
      path[name] = (...parts) => posix(...parts.map((part) => part.replaceAll('\\\\', '/')));
    }
    // Node's own loader must keep the real separator.
    const Module = require('node:module');
    const { require: load } = Module.prototype;
    Module.prototype.require = function (id) {
      return id === 'node:path' ? { ...path, sep: '\\\\' } : load.call(this, id);
    };
    Object.defineProperty(process, 'platform', { value: 'win32' });`;
  const folder = project({ ...files, 'windows.cjs': disguise });
  return folder.run(args, { env: { ...env, NODE_OPTIONS: '--require ./windows.cjs' } });
}

test.each([
  ['.\\feed\\', 'feed/sub/a.json'],
  ['feed\\sub\\a.json', 'feed/sub/a.json'],
  ['feed\\**\\*.json', 'feed/sub/a.json'],
  ['feed [old]\\*.json', 'feed [old]/a.json'],
])('%s is reported as %s', (argument, file) => {
  const files = { 'feed/sub/a.json': withError, 'feed [old]/a.json': withError };
  expect(JSON.parse(onWindows(files, '--format', 'json', argument).stdout).findings).toMatchObject([
    { file },
  ]);
});

test('a missing file is not taken for a glob', () => {
  expect(onWindows({}, 'feed\\a.json').stderr).toBe(
    'error: cannot read feed\\a.json: no such file or folder\n',
  );
});

test('a diff names its file as Git reads it', () => {
  expect(onWindows({ 'feed/a.json': withWarning }, '--diff', 'feed\\a.json').stdout).toMatch(
    /^--- feed\/a\.json\n\+\+\+ feed\/a\.json\n/,
  );
});

test('a suggested flag is quoted for cmd.exe', () => {
  const page = { status: 200, data: { items: [{ item: withError }, { item: withError }] } };
  const { stdout, stderr } = onWindows({ 'page.json': page }, 'page.json');
  expect(stdout + stderr).toContain('--items "/data/items/*/item"');
});
