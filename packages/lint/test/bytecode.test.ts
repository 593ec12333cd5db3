import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchProject } from '../../../test/scratch-project.js';

const built = (name) => readFileSync(new URL(`../dist/cli/${name}`, import.meta.url), 'utf8');

const SPY = `const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(...args) {
    super(...args);
    console.log(this.cachedDataRejected === false ? 'bytecode' : 'source');
  }
};`;

test.each([
  ['platform', process.platform, 'bytecode'],
  ['platform', 'haiku', 'source'],
  ['arch', 'mips', 'source'],
  ['version', 'v20.0.0', 'source'],
])('after a build whose %s was %s, the command starts from %s', (key, value, start) => {
  const project = scratchProject({
    'load.cjs': built('load.cjs'),
    'bundle.cjs': built('bundle.cjs'),
    'build.cjs': `Object.defineProperty(process, '${key}', { value: '${value}' });
      require('./load.cjs').saveCache();`,
    'start.cjs': `${SPY} require('./load.cjs');`,
  });
  expect(project.node('build.cjs').status).toBe(0);
  expect(project.node('start.cjs')).toEqual({ status: 0, stdout: `${start}\n`, stderr: '' });
});
