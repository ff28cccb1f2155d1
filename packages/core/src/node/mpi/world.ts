/**
 * All the ranks of a job. No transfer blocks inside MPI: each is started, and then polled for. So
 * a rank that waits can give up its core, and can hear that another has failed.
 */
import { cpus } from 'node:os';
import { SpinWait } from '../spin-wait.ts';
import { mpiLaunch } from './launch.ts';
import { type Library, loadLibrary, MpiSetupError } from './library.ts';

/** Node has other threads, but only the main one calls MPI. */
const THREAD_FUNNELED = 1;

/** MPI's counts are 32-bit, so anything longer than this goes as several messages. */
const MESSAGE_BYTES = 1 << 22;

/** In milliseconds. */
const LONGEST_SLEEP = 1;

export enum Tag {
  Command,
  Answer,
  Failure,
  Words,
  /** This and the next, in turn. */
  Announcement,
}

/** Words that stay at their address. The engine may move a short array that it made itself. */
export function pinnedWords(count: number): Int32Array {
  return new Int32Array(new ArrayBuffer(4 * count));
}

const never = new Int32Array(new SharedArrayBuffer(4));

export function sleep(milliseconds: number): void {
  Atomics.wait(never, 0, 0, milliseconds);
}

export class World {
  readonly library: Library = loadLibrary();
  readonly rank: number;
  readonly ranks: number;
  /** Called now and then in a long wait, which it may end by throwing. */
  onIdle?: () => void;
  private readonly spinWait: SpinWait;
  private readonly flag = pinnedWords(1);
  /** Room for either kind of `MPI_Status`. */
  private readonly status = pinnedWords(8);

  constructor() {
    const { call, handles, version } = this.library;
    const { flag } = this;
    call.Init_thread(null, null, THREAD_FUNNELED, flag);
    call.Comm_rank(handles.world, flag);
    this.rank = flag[0];
    call.Comm_size(handles.world, flag);
    this.ranks = flag[0];
    const { ranks, localRanks = 1 } = mpiLaunch();
    this.spinWait = new SpinWait(localRanks <= cpus().length);
    if (this.ranks > 1 || ranks === 1) return;
    call.Finalize();
    throw new MpiSetupError(
      `${ranks} ranks were started, but ${version} finds each of them alone.\n` +
        "Use that library's own launcher, or set RAREFY_MPI_LIBRARY to the launcher's library.",
    );
  }

  /** A rank whose message with this tag is waiting to be received, or -1. */
  sender(tag: number): number {
    const { call, handles, anySource, sourceWord } = this.library;
    call.Iprobe(anySource, tag, handles.world, this.flag, this.status);
    return this.flag[0] ? this.status[sourceWord] : -1;
  }

  until(isDone: () => boolean): void {
    const started = performance.now();
    const deadline = this.spinWait.start(started);
    while (!isDone()) {
      const now = performance.now();
      if (now < deadline) continue;
      this.onIdle?.();
      sleep(Math.min(LONGEST_SLEEP, 0.02 + (now - started) / 32));
    }
    this.spinWait.end();
  }

  finalize(): void {
    this.library.call.Finalize();
  }

  /** Ends every rank. */
  abort(status: number): void {
    this.library.call.Abort(this.library.handles.world, status);
  }
}

/** Transfers that are under way. Their data must be left alone until they are done. */
export class Transfers {
  private requests = pinnedWords(0);
  private count = 0;
  /** Keeps from the garbage collector what MPI is still reading or writing. */
  private readonly held: unknown[] = [];
  private readonly flag = pinnedWords(1);

  constructor(private readonly world: World) {}

  send(data: ArrayBufferView, to: number, tag: number): this {
    return this.inMessages('Isend', data, to, tag);
  }

  /** Is not done before the other rank has begun to receive. */
  handOver(data: ArrayBufferView, to: number, tag: number): this {
    return this.inMessages('Issend', data, to, tag);
  }

  /** The data must be just as long as what was sent. */
  receive(data: ArrayBufferView, from: number, tag: number): this {
    return this.inMessages('Irecv', data, from, tag);
  }

  /** From rank 0. */
  broadcast(data: ArrayBufferView): this {
    return this.inMessages('Ibcast', data, 0);
  }

  barrier(): this {
    return this.start('Ibarrier');
  }

  /** Adds up everyone's numbers on rank 0. They come from a WASM memory, so are fewer than 2^31. */
  sum(own: Float64Array, total: Float64Array | null): this {
    const { double, sum } = this.world.library.handles;
    return this.start('Ireduce', own, total, own.length, double, sum, 0);
  }

  readonly areDone = (): boolean => {
    if (this.count === 0) return true;
    const { call, noStatus } = this.world.library;
    call.Testall(this.count, this.requests, this.flag, noStatus);
    if (this.flag[0]) this.held.length = this.count = 0;
    return this.count === 0;
  };

  finish(): void {
    this.world.until(this.areDone);
  }

  private inMessages(name: keyof Library['call'], data: ArrayBufferView, ...route: number[]): this {
    const { buffer, byteOffset, byteLength } = data;
    for (let at = 0; at < byteLength; at += MESSAGE_BYTES) {
      const bytes = new Uint8Array(
        buffer,
        byteOffset + at,
        Math.min(MESSAGE_BYTES, byteLength - at),
      );
      this.start(name, bytes, bytes.length, this.world.library.handles.byte, ...route);
    }
    return this;
  }

  /** Each of these functions ends in the communicator and the request. */
  private start(name: keyof Library['call'], ...args: unknown[]): this {
    const { call, handles, requestWords } = this.world.library;
    const at = this.count++ * requestWords;
    if (at === this.requests.length) {
      const earlier = this.requests;
      this.requests = pinnedWords(2 * (at + requestWords));
      this.requests.set(earlier);
    }
    this.held.push(args);
    call[name](...args, handles.world, this.requests.subarray(at));
    return this;
  }
}
