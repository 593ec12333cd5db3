// Loads the bundled command with the bytecode that the build kept.
import fs = require('node:fs');
import vm = require('node:vm');

const filename = `${__dirname}/bundle.cjs`;
const cacheFile = `${filename}.cache`;
// V8 takes bytecode that its version wrote on another system, and can crash on it. So the file starts with its origin.
const origin = `${process.version} ${process.platform} ${process.arch}`.padEnd(64);
const cache = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
const cachedData =
  cache?.toString('latin1', 0, origin.length) === origin ? cache.subarray(origin.length) : undefined;
const source = `(function (module, require, __filename) {${fs.readFileSync(filename, 'latin1')}\n})`;
const script = new vm.Script(source, { filename, cachedData });
const loaded = { exports: {} };
script.runInThisContext()(loaded, require, filename);
const bundle = loaded.exports as typeof import('./main.js', { with: { 'resolution-mode': 'import' }});

const importModule = (url: string): Promise<object> => import(url);

// A worker thread starts at this file.
if (require.main === module) void bundle.serve(importModule);

export = {
  main: (args: string[]): Promise<void> => bundle.main(args, __filename, importModule),
  /** For the build, once a run has compiled the functions that most runs need. */
  saveCache: (): void =>
    fs.writeFileSync(cacheFile, Buffer.concat([Buffer.from(origin), script.createCachedData()])),
};
