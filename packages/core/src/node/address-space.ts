/**
 * Running under a limit on a process's addresses (`ulimit -v`), as some clusters set one.
 *
 * V8 surrounds each WASM memory with 10 GiB of unused addresses, so that a stray access traps. With
 * a flag it checks each access instead, but still sets aside all that a memory might grow to.
 */
import { setFlagsFromString } from 'node:v8';
import type { ResourceLimits } from 'node:worker_threads';
import { CaseError } from '../case/error.ts';
import { printBytes } from '../math/numbers.ts';
import { systemFile } from './control-groups.ts';

const NO_GUARDS = '--disable-wasm-trap-handler';
/** A thread with a guarded memory. */
const GUARDED_BYTES = 11 * 2 ** 30;

/** The addresses that Node takes for itself, and for each further thread. */
const NODE_BYTES = 0.8e9;
const THREAD_BYTES = 0.13e9;
/** A thread's room for compiled JavaScript is otherwise 512 MB. */
const THREAD_CODE_MB = 32;

/** The share of the other addresses that is kept for what lies outside the WASM memories. */
const SPARE = 0.25;

const PAGE = 2 ** 16;
const MOST_PAGES = 2 ** 16;

/** How V8, Node and the kernels' heap say that they were refused addresses. */
const EXHAUSTED = /out of memory|allocat|not fit in the memory|EAGAIN/i;

function addressLimit(): number {
  const soft = /^Max address space +(\d+)/m.exec(systemFile('/proc/self/limits'));
  return soft ? Number(soft[1]) : Infinity;
}

/** At least a little, so that a run is tried and its failure explained. */
const room = (): number => Math.max(addressLimit() - NODE_BYTES, THREAD_BYTES);

const hasGuards = (): boolean =>
  ![...process.execArgv, process.env.NODE_OPTIONS].join(' ').includes(NO_GUARDS);

/** The memory that the limit allows a run. */
export function addressMemory(): number {
  return (1 - SPARE) * room();
}

/** So many threads leave most of the addresses to the particles. */
export function addressableThreads(): number {
  return Math.floor(hasGuards() ? room() / GUARDED_BYTES : (SPARE * room()) / THREAD_BYTES);
}

export function threadLimits(): ResourceLimits {
  return addressLimit() < Infinity ? { codeRangeSizeMb: THREAD_CODE_MB } : {};
}

/** What Node must be started with, and was not, to hold so many WASM memories. */
export function flagsForAddresses(memories: number): string[] {
  const isRoomy = addressLimit() >= (memories + 1) * GUARDED_BYTES;
  return isRoomy || !hasGuards() ? [] : [NO_GUARDS];
}

/**
 * Gives equal shares to the WASM memories that are made next. The first would take all.
 *
 * @param otherBytes What the run is known to need outside them.
 */
export function shareAddresses(threads: number, otherBytes = 0): void {
  if (addressLimit() === Infinity || hasGuards()) return;
  const kept = Math.max(SPARE * room(), 1.25 * otherBytes) + (threads - 1) * THREAD_BYTES;
  const pages = Math.floor((room() - kept) / threads / PAGE);
  if (pages < 1) throw new Error(`${threads} threads would run out of memory`);
  setFlagsFromString(`--wasm-max-mem-pages=${Math.min(MOST_PAGES, pages)}`);
}

/** The limit on addresses has stopped a run. */
export class AddressLimitError extends Error {
  override readonly name = 'AddressLimitError';
}

/** Names the limit and the cure, if the limit may have caused this error. Others stay as they are. */
export function explainAddressLimit(error: unknown): unknown {
  const limit = addressLimit();
  if (limit === Infinity || !(error instanceof Error)) return error;
  const named = `ulimit -v ${limit / 1024}`;
  const raise = "Raise that limit (ulimit -v unlimited, or the job's virtual memory)";
  if (error instanceof CaseError) {
    const room = printBytes(addressMemory());
    const note = `. That is what ${named} leaves of the memory. ${raise}`;
    const isNoted = (text: string): boolean => !text.includes(` ${room}`) || text.endsWith(note);
    if (error.problems.every(({ message }) => isNoted(message))) return error;
    return new CaseError(error.problems.map((one) => ({ ...one, message: one.message + note })));
  }
  if (!EXHAUSTED.test(error.message)) return error;
  const cure = hasGuards()
    ? `start Node with ${NO_GUARDS}`
    : 'use fewer threads, particles or cells';
  return new AddressLimitError(
    `The run needs more than the ${printBytes(limit)} of addresses that ${named} allows a ` +
      `process. ${raise}, or ${cure}.`,
    { cause: error },
  );
}
