/**
 * V8 lets garbage grow to three times the live data. This sets a lower `percent`, which costs some time, and
 * 0 sets it back.
 */
export function limitGarbage(percent: number): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--heap-growing-percent=${percent}`);
}
