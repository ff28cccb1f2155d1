/**
 * Trades particles with the other partitions, and sorts all by cell.
 *
 * A cell's particles end in the order in which one partition alone would have met them: first those
 * that moved, by the rank they came from, and then those just injected, likewise.
 */
import { Parcel, Table, Traveller } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import { Mail, type Transport } from '../parallel/transport.ts';
import type { ParticleStore } from './particle-store.ts';

/** Bytes for travellers. To grow the memory while stepping costs a collection of garbage. */
const FIRST_ROOM = 1 << 22;

export class Sorter {
  private readonly outgoing: Mail;
  private incoming: Mail;
  /** The partition's own particles end at `moved` and `injected`; arrivals follow up to `end`. */
  private moved = 0;
  private injected = 0;
  private end = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly store: ParticleStore,
    private readonly transport: Transport,
  ) {
    this.outgoing = this.incoming = new Mail(transport.ranks);
    if (transport.ranks > 1) kernel.tables.reserve(Table.Travellers, FIRST_ROOM);
    kernel.tables.zeros(Table.Parcels, 4 * Parcel.Size * transport.ranks);
  }

  trade(moved: number, injected: number): void {
    this.moved = moved;
    this.injected = this.end = injected;
    if (this.transport.ranks === 1) return;
    const { tables, call } = this.kernel;
    this.incoming = this.transport.exchange(this.pack());
    const words = this.incoming.length();
    const arrived = words / Traveller.Size;
    this.store.reserve(injected + arrived, injected);
    tables.load(Table.Travellers, this.incoming.words.subarray(0, words));
    call.unpack(arrived, injected);
    this.end += arrived;
  }

  sort(firstCell: number, endCell: number): void {
    const { tables, call } = this.kernel;
    this.enlist(false);
    this.enlist(true);
    const fullest = call.plan(firstCell, endCell);
    const count = tables.i32(Table.CellStart)[endCell];
    this.store.reserve(count, this.end);
    const parents = call.address(this.end, count);
    for (const component of this.store.components) {
      call.scatter(component, this.end);
      tables.swap(component, Table.Spare);
    }
    call.clone(parents);
    this.store.adoptSorted(count, fullest);
  }

  private pack(): Mail {
    const { tables, call } = this.kernel;
    const { sizes, notes } = this.outgoing;
    tables.reserve(Table.Travellers, 4 * Traveller.Size * call.countLeavers());
    call.pack(this.moved);
    const parcels = tables.i32(Table.Parcels);
    for (let rank = 0, at = 0; rank < sizes.length; rank++, at += Parcel.Size) {
      notes[rank] = parcels[at + Parcel.Moved];
      sizes[rank] = (notes[rank] + parcels[at + Parcel.Injected]) * Traveller.Size;
    }
    this.outgoing.words = tables.i32(Table.Travellers);
    return this.outgoing;
  }

  private enlist(injected: boolean): void {
    const { call } = this.kernel;
    const { sizes, notes } = this.incoming;
    let start = this.injected;
    for (let rank = 0; rank < sizes.length; rank++) {
      const isOwn = rank === this.transport.rank;
      const middle = isOwn ? this.moved : start + notes[rank];
      const end = start + sizes[rank] / Traveller.Size;
      if (injected) call.enlist(middle, isOwn ? this.injected : end);
      else call.enlist(isOwn ? 0 : start, middle);
      start = end;
    }
  }
}
