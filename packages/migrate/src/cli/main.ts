import { defineCommand, runProgram } from '@ninjs-kit/documents/cli';
import { FLAGS, run } from './run.js';

const command = defineCommand({
  operands: '<paths...>',
  summary: `Converts items between the versions of IPTC's ninjs, and loses nothing silently.
A path is a file, a folder, a glob, or - for standard input.`,
  flags: FLAGS,
  notes: `Without --write or --out, the result goes to standard output. Losses, notes and
the count of results that are not valid go to standard error.

Exit status: 0 converted, 1 a loss or broken JSON, 2 could not do the job.

Examples:
  ninjs-migrate --to 3 story.json
  ninjs-migrate --to 3.1 --write feed/
  ninjs-migrate --to 1.5 --allow-loss --out legacy/ feed/`,
  run,
});

export function main(args: string[], version: string): Promise<void> {
  return runProgram({ name: 'ninjs-migrate', version, ninjsVersionFlag: '--to', command }, args);
}
