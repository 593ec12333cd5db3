#!/usr/bin/env node
import { main } from '../dist/cli/main.js';
import manifest from '../package.json' with { type: 'json' };

await main(process.argv.slice(2), manifest.version);
