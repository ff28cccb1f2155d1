/** A thread that holds one partition. Whatever it throws ends it, and with it the run. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Setup } from '../model/types.ts';
import { createPartition } from '../parallel/partitions.ts';
import { type Command, execute } from '../parallel/worker-pool.ts';
import { bytesIn, noteGarbage } from './garbage.ts';
import { ThreadTransport } from './mailboxes.ts';

export interface WorkerData {
  setup: Setup;
  mailboxes: SharedArrayBuffer;
  rank: number;
  ranks: number;
  hasOwnCore: boolean;
}

const { setup, mailboxes, rank, ranks, hasOwnCore } = workerData as WorkerData;
const partition = await createPartition(
  setup,
  new ThreadTransport(mailboxes, rank, ranks, hasOwnCore),
);

parentPort?.on('message', ([command, args]: [Command, unknown[]]) => {
  const answer = execute(partition, command, args);
  parentPort?.postMessage(answer);
  // Both are dead once this has returned.
  setImmediate(noteGarbage, bytesIn([args, answer]));
});
