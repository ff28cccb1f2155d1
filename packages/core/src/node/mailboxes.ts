/**
 * The transport between threads, through shared memory.
 *
 * Each rank has two outboxes, used in turn, so that one barrier a round is enough: nobody can write
 * to an outbox again before all have passed the next barrier. Long mail takes several rounds.
 *
 *     outbox: | the size for each rank | the note for each rank | up to CAPACITY words |
 */
import { Mail, type Transport } from '../parallel/transport.ts';
import { SpinWait } from './spin-wait.ts';

const CAPACITY = 1 << 20;

/** The barrier's two counters, on cache lines of their own. */
const ARRIVED = 0;
const GENERATION = 16;
const BARRIER_WORDS = 32;

function outboxWords(ranks: number): number {
  return 2 * ranks + CAPACITY;
}

export function createMailboxes(ranks: number): SharedArrayBuffer {
  return new SharedArrayBuffer(4 * (BARRIER_WORDS + 2 * ranks * outboxWords(ranks)));
}

export class ThreadTransport implements Transport {
  private readonly shared: Int32Array;
  private readonly incoming: Mail;
  /** Where this rank's part starts in each sender's mail. */
  private readonly starts: Int32Array;
  private readonly spinWait: SpinWait;
  private turn = 0;

  constructor(
    mailboxes: SharedArrayBuffer,
    readonly rank: number,
    readonly ranks: number,
    hasOwnCore: boolean,
  ) {
    this.spinWait = new SpinWait(hasOwnCore);
    this.shared = new Int32Array(mailboxes);
    this.incoming = new Mail(ranks);
    this.starts = new Int32Array(ranks);
  }

  exchange(outgoing: Mail): Mail {
    const { shared, rank, ranks } = this;
    const length = outgoing.length();
    shared.set(outgoing.sizes, this.outbox(rank));
    shared.set(outgoing.notes, this.outbox(rank) + ranks);
    for (let sent = 0, longest = 1; sent < longest; sent += CAPACITY, this.turn ^= 1) {
      const piece = outgoing.words.subarray(sent, Math.min(length, sent + CAPACITY));
      shared.set(piece, this.outbox(rank) + 2 * ranks);
      this.barrier();
      if (sent === 0) longest = this.readHeaders();
      this.readPieces(sent);
    }
    return this.incoming;
  }

  private outbox(rank: number): number {
    return BARRIER_WORDS + (2 * rank + this.turn) * outboxWords(this.ranks);
  }

  /** Makes room for what is coming, and returns the length of the longest mail of any sender. */
  private readHeaders(): number {
    const { shared, incoming, ranks } = this;
    let longest = 0;
    for (let sender = 0; sender < ranks; sender++) {
      const header = this.outbox(sender);
      let length = 0;
      for (let receiver = 0; receiver < ranks; receiver++) {
        if (receiver === this.rank) this.starts[sender] = length;
        length += shared[header + receiver];
      }
      incoming.sizes[sender] = shared[header + this.rank];
      incoming.notes[sender] = shared[header + ranks + this.rank];
      longest = Math.max(longest, length);
    }
    const length = incoming.length();
    if (length > incoming.words.length) incoming.words = new Int32Array(2 * length);
    return longest;
  }

  private readPieces(sent: number): void {
    const { shared, incoming, ranks, starts } = this;
    for (let sender = 0, at = 0; sender < ranks; at += incoming.sizes[sender++]) {
      const from = Math.max(starts[sender], sent);
      const to = Math.min(starts[sender] + incoming.sizes[sender], sent + CAPACITY);
      if (from >= to) continue;
      const origin = this.outbox(sender) + 2 * ranks - sent;
      incoming.words.set(shared.subarray(origin + from, origin + to), at + from - starts[sender]);
    }
  }

  private barrier(): void {
    const { shared } = this;
    const generation = Atomics.load(shared, GENERATION);
    if (Atomics.add(shared, ARRIVED, 1) === this.ranks - 1) {
      Atomics.store(shared, ARRIVED, 0);
      Atomics.add(shared, GENERATION, 1);
      Atomics.notify(shared, GENERATION);
    }
    const deadline = this.spinWait.start(performance.now());
    while (Atomics.load(shared, GENERATION) === generation) {
      if (performance.now() >= deadline) Atomics.wait(shared, GENERATION, generation);
    }
    this.spinWait.end();
  }
}
