// A worker thread starts here.
import { serveWork } from '@ninjs-kit/documents/node';
import { createConverter, type Setup } from './convert-chunk.js';

await serveWork(async (setup: Setup) => createConverter(setup));
