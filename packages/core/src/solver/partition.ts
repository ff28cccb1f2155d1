/** A contiguous range of cells with their particles, on kernels and a memory of its own. */
import { Moment, Setting, Sum, Table, Total } from '@rarefy/kernels/layout';
import { type Kernel, loadKernel } from '../kernel/load.ts';
import type { Setup } from '../model/types.ts';
import type { Transport } from '../parallel/transport.ts';
import type { Assignment, Entry, Report, Resumption } from './messages.ts';
import { ParticleStore } from './particle-store.ts';
import { Pieces } from './pieces.ts';
import { Sorter } from './sorter.ts';
import { Stopwatch } from './stopwatch.ts';
import { load, Share } from './subdomain.ts';
import { SurfaceTallies } from './surface-tallies.ts';

/** About this many particles relax and then move, while they are still in the cache. */
const CACHED_PARTICLES = 6000;

/** Without a fixed spacing, rows thin out: there are 64 between any step and twice that step. */
function hasRow({ historySpacing, lastStep }: Setup, step: number): boolean {
  const spacing = historySpacing ?? Math.max(8, 2 ** (25 - Math.clz32(step)));
  return step % spacing === 0 || step === lastStep;
}

export class Partition {
  private readonly store: ParticleStore;
  private readonly sorter: Sorter;
  private readonly ledger: SurfaceTallies;
  private readonly share: Share;
  private watch = new Stopwatch();
  private steps = 0;
  private collisions = 0;
  private isMeasured = false;

  static async create(setup: Setup, transport: Transport): Promise<Partition> {
    return new Partition(await loadKernel(setup.kernel, setup.kind), setup, transport);
  }

  private constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
    private readonly transport: Transport,
  ) {
    load(kernel, setup);
    kernel.call.configure(Setting.PartitionCount, transport.ranks);
    kernel.call.prepare();
    kernel.tables.zeros(Table.Totals, 8 * Total.Size);
    this.share = new Share(kernel, setup, transport);
    this.store = new ParticleStore(kernel, setup);
    this.sorter = new Sorter(kernel, this.store, transport);
    this.ledger = new SurfaceTallies(kernel.tables, setup);
  }

  /** Fills its cells with particles, from the `Moment` records of the whole mesh. */
  seed(assignment: Assignment, moments: Float64Array): Entry {
    const { call, tables } = this.kernel;
    this.share.take(assignment);
    tables.load(Table.Moments, moments);
    let count = 0;
    for (let cell = this.share.firstCell; cell < this.share.endCell; cell++) {
      count += moments[cell * Moment.Size + Moment.Count];
    }
    this.store.reserve(count, 0);
    call.place(this.share.firstCell, this.share.endCell);
    this.sort(count, count);
    call.thermalize(this.share.firstCell, this.share.endCell);
    this.measure();
    return this.entry();
  }

  /** Moves on to another mesh, or to another share of the same. */
  reassign(assignment: Assignment): void {
    this.share.take(assignment);
    this.kernel.call.relocate(0, this.store.count);
    this.sort(this.store.count, this.store.count);
    this.measure();
  }

  /** Takes up a saved run. Its particles follow with `receive`, and `reassign` then sorts them. */
  resume(assignment: Assignment, saved: Resumption): void {
    const { rank } = this.transport;
    this.share.take(assignment);
    this.steps = saved.step;
    this.kernel.call.configure(Setting.Step, saved.step);
    if (saved.step > 0) this.kernel.call.configure(Setting.PreviousTimeStep, this.setup.timeStep);
    this.ledger.resume(saved.isAveraging, rank === 0 ? saved.tallies : undefined);
    this.store.reserve(saved.firstParticles[rank + 1] - saved.firstParticles[rank], 0);
    this.store.count = saved.firstParticles[rank + 1] - saved.firstParticles[rank];
  }

  /** Keeps its part of a piece, which starts at the given place in each partition's particles. */
  receive(piece: Int32Array, starts: number[]): void {
    this.pieces().write(piece, starts[this.transport.rank], this.store.count);
  }

  /** A piece of one partition's particles. The others answer nothing. */
  piece(rank: number, start: number, end: number): Int32Array | undefined {
    return rank === this.transport.rank ? this.pieces().read(start, end) : undefined;
  }

  advance(count: number, isAveraged: boolean): Report {
    const entries: Entry[] = [];
    let particleSteps = 0;
    this.watch = new Stopwatch();
    this.collisions = 0;
    for (const end = this.steps + count; this.steps < end;) {
      if (isAveraged || this.steps === end - 1) this.ledger.restart(isAveraged);
      particleSteps += this.store.count;
      this.step(isAveraged);
      if (hasRow(this.setup, this.steps)) entries.push(this.entry());
      this.watch.lap('average');
    }
    const { collisions, watch, store } = this;
    return { particles: store.count, particleSteps, collisions, seconds: watch.seconds, entries };
  }

  /** Starts the averages afresh. */
  forget(): void {
    this.kernel.tables.f64(Table.Sums).fill(0);
    this.ledger.resume(false);
  }

  /** Its cells' `Sum` records: over the averaged steps, or of this instant alone. */
  sums(instant: boolean): Float64Array {
    const { call, tables } = this.kernel;
    const own = tables
      .f64(Table.Sums)
      .subarray(this.share.firstCell * Sum.Size, this.share.endCell * Sum.Size);
    const averaged = own.slice();
    if (!instant) return averaged;
    this.ensureMeasured();
    own.fill(0);
    call.accumulate(this.share.firstCell, this.share.endCell, false);
    const present = own.slice();
    own.set(averaged);
    return present;
  }

  counts(): Float64Array {
    return this.share.counts();
  }

  trends(): Float32Array {
    return this.share.trends();
  }

  sources(): Float64Array {
    return this.share.sources();
  }

  tallies(): Float64Array {
    this.ledger.collect();
    return this.ledger.elements.slice();
  }

  /** A `Tally` for each surface, since the last entry. */
  unbooked(): Float64Array {
    this.ledger.collect();
    return this.ledger.surfaces.slice();
  }

  /** @throws If the velocities in one of its cells are not numbers. */
  ensureMeasured(): void {
    if (this.isMeasured) return;
    const cell = this.kernel.call.measure(this.share.firstCell, this.share.endCell);
    if (cell >= 0) {
      const message = `At step ${this.steps}, the velocities in cell ${cell} are not numbers`;
      throw Object.assign(new Error(message), { cell });
    }
    this.isMeasured = true;
  }

  /** Its share of a row of the history. */
  entry(): Entry {
    this.ensureMeasured();
    this.kernel.call.total(this.share.firstCell, this.share.endCell);
    return {
      step: this.steps,
      particles: this.store.count,
      totals: this.kernel.tables.f64(Table.Totals).slice(0, Total.Size),
      tallies: this.ledger.takeSurfaces(),
    };
  }

  particles(): ReturnType<ParticleStore['read']> {
    return this.store.read();
  }

  private step(isAveraged: boolean): void {
    const { call } = this.kernel;
    const { firstCell, endCell } = this.share;
    const { watch } = this;
    call.configure(Setting.Step, ++this.steps);
    const block = Math.ceil((CACHED_PARTICLES * (endCell - firstCell)) / (this.store.count + 1));
    for (let first = firstCell; first < endCell; first += block) {
      const end = Math.min(first + block, endCell);
      if (this.setup.collides) this.collisions += call.collide(first, end);
      else call.relax(first, end);
      watch.lap('relax');
      call.move(first, end);
      watch.lap('move');
    }
    this.sort(this.store.count, this.inject());
    call.configure(Setting.PreviousTimeStep, this.setup.timeStep);
    if (isAveraged || this.setup.needsMoments) this.measure();
    if (isAveraged) call.accumulate(firstCell, endCell, true);
  }

  /** Returns where the new particles end. */
  private inject(): number {
    const { call } = this.kernel;
    const { firstSource, endSource } = this.share;
    const { store } = this;
    if (firstSource === endSource) return store.count;
    store.reserve(store.count + call.countInjected(firstSource, endSource), store.count);
    const end = call.inject(firstSource, endSource, store.count);
    this.watch.lap('inject');
    return end;
  }

  private sort(moved: number, injected: number): void {
    this.sorter.trade(moved, injected);
    if (this.transport.ranks > 1) this.watch.lap('exchange');
    this.sorter.sort(this.share.firstCell, this.share.endCell);
    this.isMeasured = false;
    this.watch.lap('sort');
  }

  private measure(): void {
    this.ensureMeasured();
    if (this.setup.sharesTargets) this.kernel.call.aim(this.share.firstCell, this.share.endCell);
    this.watch.lap('moments');
    if (!this.share.halo) return;
    this.share.halo.share();
    this.watch.lap('exchange');
  }

  private pieces(): Pieces {
    return new Pieces(this.store.components.map((table) => this.kernel.tables.i32(table)));
  }
}
