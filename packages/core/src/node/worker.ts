/** A thread that holds one partition. Whatever it throws ends it, and with it the run. */
import { parentPort, workerData } from 'node:worker_threads';
import { obey, type Order } from '../parallel/crew.ts';
import type { Setup } from '../parallel/messages.ts';
import { Partition } from '../parallel/partition.ts';
import { ThreadTransport } from './mailboxes.ts';

export interface WorkerData {
  setup: Setup;
  mailboxes: SharedArrayBuffer;
  rank: number;
  ranks: number;
  hasOwnCore: boolean;
}

const { setup, mailboxes, rank, ranks, hasOwnCore } = workerData as WorkerData;
const partition = await Partition.create(
  setup,
  new ThreadTransport(mailboxes, rank, ranks, hasOwnCore),
);

parentPort?.on('message', ([order, args]: [Order, unknown[]]) => {
  parentPort?.postMessage(obey(partition, order, args));
});
