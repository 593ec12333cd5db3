import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const repository = fileURLToPath(new URL('..', import.meta.url));
export const ninjsGen = join(repository, 'packages/codegen/bin/ninjs-gen.js');

/** Node's flag for a process that ends before optimised code pays off. It halves the processor time of ninjs-gen. */
export const SHORT_RUN = '--no-opt';

/** What a careful team turns on; generated code must compile under all of it. */
const STRICTEST = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  types: [],
};

/** A user's project for the length of one test, with the repository's packages installed. */
export function scratchProject(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'ninjs-project-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  symlinkSync(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  };
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [SHORT_RUN, ...args], {
      cwd: root,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
  for (const [path, content] of Object.entries({ 'package.json': { type: 'module' }, ...files }))
    write(path, content);
  return {
    root,
    write,
    node,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    generate: (...args) => node(ninjsGen, 'generate', ...args),
    /** Compiles every TypeScript file in the project, and gives the errors. */
    compile(options = {}) {
      write('tsconfig.json', { compilerOptions: { ...STRICTEST, ...options } });
      const { status, stdout, stderr } = node('node_modules/typescript/bin/tsc', '--pretty', 'false');
      return status === 0 ? '' : stdout + stderr || `exit status ${status}`;
    },
  };
}

/** Source for `same<A, B>(true)`, which compiles only when each type fits the other and neither is `any`. */
export const SAME_TYPE = `
type Keys<T> = keyof T & string;
type Same<A, B> = 0 extends 1 & (A | B) ? false : [A, B, Keys<A>, Keys<B>] extends [B, A, Keys<B>, Keys<A>] ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;
`;
