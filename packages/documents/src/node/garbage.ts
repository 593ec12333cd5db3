// What the commands tell V8's collector. Neither changes a result.

/** V8 lets garbage grow to three times the live data. A lower `percent` costs some time, and 0 sets it back. */
export function limitGarbage(percent: number): void {
  setFlag(`--heap-growing-percent=${percent}`);
}

/** Where the first objects of a kind live long, V8 puts all later ones among the old, which are slow to collect. */
export function expectShortLives(): void {
  setFlag('--no-allocation-site-pretenuring');
}

function setFlag(flag: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
