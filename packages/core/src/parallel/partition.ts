/** A contiguous range of cells with their particles, on kernels and a memory of its own. */
import { Local, Moment, Setting, Source, Sum, Table, Target, Total } from '@rarefy/kernels/layout';
import { type Kernel, loadKernel } from '../kernel/load.ts';
import { Halo } from './halo.ts';
import { Ledger } from './ledger.ts';
import type { Assignment, Entry, Payload, Report, Resumption, Setup } from './messages.ts';
import { ParticleStore } from './particle-store.ts';
import { Pieces } from './pieces.ts';
import { Sorter } from './sorter.ts';
import { Stopwatch } from './stopwatch.ts';
import type { Transport } from './transport.ts';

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
  private readonly ledger: Ledger;
  private halo?: Halo;
  private watch = new Stopwatch();
  private firstCell = 0;
  private endCell = 0;
  private firstSource = 0;
  private endSource = 0;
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
    this.load(setup);
    kernel.call.configure(Setting.PartitionCount, transport.ranks);
    kernel.call.prepare();
    kernel.tables.zeros(Table.Totals, 8 * Total.Size);
    this.store = new ParticleStore(kernel, setup);
    this.sorter = new Sorter(kernel, this.store, transport);
    this.ledger = new Ledger(kernel.tables, setup);
  }

  /** Fills its cells with particles, from the `Moment` records of the whole mesh. */
  seed(assignment: Assignment, moments: Float64Array): Entry {
    const { call, tables } = this.kernel;
    this.takeCells(assignment);
    tables.load(Table.Moments, moments);
    let count = 0;
    for (let cell = this.firstCell; cell < this.endCell; cell++) {
      count += moments[cell * Moment.Size + Moment.Count];
    }
    this.store.reserve(count, 0);
    call.place(this.firstCell, this.endCell);
    this.sort(count, count);
    call.thermalize(this.firstCell, this.endCell);
    this.measure();
    return this.entry();
  }

  /** Moves on to another mesh, or to another share of the same. */
  reassign(assignment: Assignment): void {
    this.takeCells(assignment);
    this.kernel.call.relocate(0, this.store.count);
    this.sort(this.store.count, this.store.count);
    this.measure();
  }

  /** Takes up a saved run. Its particles follow with `receive`, and `reassign` then sorts them. */
  resume(assignment: Assignment, saved: Resumption): void {
    const { rank } = this.transport;
    this.takeCells(assignment);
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
      else if (this.isMeasured) this.total();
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
    const own = tables.f64(Table.Sums).subarray(this.firstCell * Sum.Size, this.endCell * Sum.Size);
    const averaged = own.slice();
    if (!instant) return averaged;
    this.ensureMeasured();
    own.fill(0);
    call.accumulate(this.firstCell, this.endCell);
    const present = own.slice();
    own.set(averaged);
    return present;
  }

  /** The particles in each of its cells. */
  counts(): Float64Array {
    const start = this.kernel.tables.i32(Table.CellStart).subarray(this.firstCell);
    return new Float64Array(this.endCell - this.firstCell).map((_, i) => start[i + 1] - start[i]);
  }

  /** The running means of its cells, as `Local` records. */
  trends(): Float32Array {
    const records = this.kernel.tables.f32(Table.Trends);
    return records.slice(this.firstCell * Local.Size, this.endCell * Local.Size);
  }

  sources(): Float64Array {
    const records = this.kernel.tables.f64(Table.Sources);
    return records.slice(this.firstSource * Source.Size, this.endSource * Source.Size);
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

  /** Sums up its cells. */
  total(): void {
    this.ensureMeasured();
    const cell = this.kernel.call.total(this.firstCell, this.endCell);
    if (cell < 0) return;
    const message = `At step ${this.steps}, the velocities in cell ${cell} are not numbers`;
    throw Object.assign(new Error(message), { cell });
  }

  /** Its share of a row of the history. */
  entry(): Entry {
    this.total();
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
    const { firstCell, endCell, watch } = this;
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
    if (isAveraged) call.accumulate(firstCell, endCell);
  }

  /** Returns where the new particles end. */
  private inject(): number {
    const { call } = this.kernel;
    const { firstSource, endSource, store } = this;
    if (firstSource === endSource) return store.count;
    store.reserve(store.count + call.countInjected(firstSource, endSource), store.count);
    const end = call.inject(firstSource, endSource, store.count);
    this.watch.lap('inject');
    return end;
  }

  private sort(moved: number, injected: number): void {
    this.sorter.trade(moved, injected);
    if (this.transport.ranks > 1) this.watch.lap('exchange');
    this.sorter.sort(this.firstCell, this.endCell);
    this.isMeasured = false;
    this.watch.lap('sort');
  }

  private ensureMeasured(): void {
    if (!this.isMeasured) this.kernel.call.measure(this.firstCell, this.endCell);
    this.isMeasured = true;
  }

  private measure(): void {
    this.ensureMeasured();
    if (this.setup.sharesTargets) this.kernel.call.aim(this.firstCell, this.endCell);
    this.watch.lap('moments');
    if (!this.halo) return;
    this.halo.share();
    this.watch.lap('exchange');
  }

  private pieces(): Pieces {
    return new Pieces(this.kernel.tables, this.setup.dimension, this.store.stride);
  }

  private load({ settings, tables }: Payload): void {
    for (const [which, value] of settings) this.kernel.call.configure(which, value);
    for (const [table, data] of tables) this.kernel.tables.load(table, data);
  }

  private takeCells(assignment: Assignment): void {
    const { mesh, firstCells, sums, trends, sources } = assignment;
    const { call, tables } = this.kernel;
    const { rank, ranks } = this.transport;
    const { collides, sharesTargets } = this.setup;
    const cellCount = firstCells[ranks];
    if (mesh) this.load(mesh);
    [this.firstCell, this.endCell] = firstCells.subarray(rank);
    call.configure(Setting.FirstCell, this.firstCell);
    call.configure(Setting.EndCell, this.endCell);
    tables.load(Table.Partitions, firstCells);
    tables.reserve(Table.CellStart, 4 * (cellCount + 1));
    tables.zeros(Table.Arrivals, 4 * cellCount);
    tables.zeros(Table.Moments, 8 * Moment.Size * cellCount);
    tables.zeros(Table.Locals, 4 * Local.Size * cellCount);
    if (sharesTargets) tables.zeros(Table.Targets, 4 * Target.Size * cellCount);
    if (trends) tables.load(Table.Trends, Float32Array.from(trends));
    else tables.zeros(Table.Trends, 4 * Local.Size * cellCount);
    if (sums) tables.load(Table.Sums, sums);
    else tables.zeros(Table.Sums, 8 * Sum.Size * cellCount);

    tables.load(Table.Sources, sources);
    this.firstSource = this.endSource = 0;
    for (let at = Source.Cell; at < sources.length; at += Source.Size) {
      if (sources[at] < this.firstCell) this.firstSource++;
      if (sources[at] < this.endCell) this.endSource++;
    }
    if (ranks > 1 && !collides)
      this.halo = new Halo(tables, this.transport, assignment, this.setup);
  }
}
