/** The particles that pass between partitions. */
import { Migrant, SendBuffer, Table } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Run } from '../solver/exchange.ts';
import { ParticleStore } from '../solver/particle-store.ts';
import { Mail, type Transport } from './transport.ts';

/** Bytes for migrants. To grow the memory while stepping costs a collection of garbage. */
const FIRST_ROOM = 1 << 22;

export class Migration {
  /** Its notes say how many of each partition's migrants have moved, rather than been injected. */
  private readonly outgoing: Mail;
  /** The words of a `Migrant` record. */
  private readonly size: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly store: ParticleStore,
    private readonly transport: Transport,
  ) {
    this.outgoing = new Mail(transport.ranks);
    this.size = Migrant.Components + store.components.length;
    if (transport.ranks > 1) kernel.tables.reserve(Table.Migrants, FIRST_ROOM);
    kernel.tables.zeros(Table.SendBuffers, 4 * SendBuffer.Size * transport.ranks);
  }

  /** The runs are first those that moved, by the rank they came from, then the injected likewise. */
  migrate(moved: number, injected: number): Run[] {
    const { rank, ranks } = this.transport;
    if (ranks === 1) return [[0, injected]];
    const incoming = this.transport.exchange(this.pack(moved));
    this.unpack(incoming, injected);
    const runs = new Array<Run>(2 * ranks);
    for (let sender = 0, start = injected; sender < ranks; sender++) {
      const middle = start + incoming.notes[sender];
      const end = start + incoming.sizes[sender] / this.size;
      runs[sender] = sender === rank ? [0, moved] : [start, middle];
      runs[ranks + sender] = sender === rank ? [moved, injected] : [middle, end];
      start = end;
    }
    return runs;
  }

  private pack(moved: number): Mail {
    const { tables, call } = this.kernel;
    const { sizes, notes } = this.outgoing;
    tables.reserve(Table.Migrants, 4 * this.size * call.countMigrants());
    call.pack(moved);
    const buffers = tables.i32(Table.SendBuffers);
    for (let rank = 0, at = 0; rank < sizes.length; rank++, at += SendBuffer.Size) {
      notes[rank] = buffers[at + SendBuffer.Moved];
      sizes[rank] = (notes[rank] + buffers[at + SendBuffer.Injected]) * this.size;
    }
    this.outgoing.words = tables.i32(Table.Migrants);
    return this.outgoing;
  }

  private unpack(incoming: Mail, start: number): void {
    const { tables, call } = this.kernel;
    const words = incoming.length();
    this.store.reserve(start + words / this.size, start);
    tables.load(Table.Migrants, incoming.words.subarray(0, words));
    call.unpack(words / this.size, start);
  }
}
