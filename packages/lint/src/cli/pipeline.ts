import { InputError } from '@ninjs-kit/documents';
import { readChunks, shareWork } from '@ninjs-kit/documents/node';
import { createChecker, type Job, type Outcome, type Setup } from './check-chunks.js';
import type { Plan } from './config/plan.js';
import type { Options } from './options.js';

const BATCH_BYTES = 256 * 1024;
/** A worker pays for its start only on more input than this. */
const WORTH_THREADS = { bytes: 8 * 1024 * 1024, files: 3000 };
/** Past this the main thread, which reads and reports, cannot keep more workers busy. */
const MOST_THREADS = 4;

interface Batch {
  jobs: Job[];
  bytes: number;
  shared?: Buffer;
}

function* readBatches(files: Plan['files']): Generator<Job[]> {
  let batch: Batch = { jobs: [], bytes: 0 };
  // The small files of a batch share one buffer, which is far cheaper to make and to hand over than one each.
  const allocate = (length: number): Buffer => {
    if (length > BATCH_BYTES) return Buffer.allocUnsafeSlow(length);
    batch.shared ??= Buffer.allocUnsafeSlow(2 * BATCH_BYTES);
    return batch.shared.subarray(batch.bytes, batch.bytes + length);
  };
  for (const { file, settings } of files) {
    try {
      for (const chunk of readChunks(file, allocate)) {
        batch.jobs.push({ file, settings, chunk });
        batch.bytes += chunk.bytes.length;
        if (batch.bytes < BATCH_BYTES) continue;
        yield batch.jobs;
        batch = { jobs: [], bytes: 0 };
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      batch.jobs.push({ file, settings, failure: error.message });
    }
  }
  if (batch.jobs.length > 0) yield batch.jobs;
}

/** Reads and checks files, and gives the outcomes in the order of the input, whichever thread found them. */
export function checkFiles(
  files: Plan['files'],
  setup: Setup,
  workerFile: string,
  { threads, houseRules }: Options,
): AsyncGenerator<Outcome[]> {
  return shareWork(readBatches(files), createChecker(setup, houseRules), {
    workerFile,
    setup,
    threads,
    mostThreads: MOST_THREADS,
    isWorthIt: (bytesRead) => bytesRead > WORTH_THREADS.bytes || files.length > WORTH_THREADS.files,
  });
}
