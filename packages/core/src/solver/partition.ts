/** A contiguous range of cells with their particles, on kernels and a memory of its own. */
import { Boundary, Moment, Setting, Table, Total } from '@rarefy/kernels/layout';
import { type Kernel, upload } from '../kernel/load.ts';
import { sumSize } from '../model/cell-fields.ts';
import type { Payload, Setup } from '../model/types.ts';
import type { Exchange } from './exchange.ts';
import type { Assignment, Entry, Report, Resumption } from './messages.ts';
import { ParticleStore } from './particle-store.ts';
import { Phases } from './phases.ts';
import { step } from './step.ts';
import { Stopwatch } from './stopwatch.ts';
import { Subdomain } from './subdomain.ts';
import { SurfaceTallies } from './surface-tallies.ts';

/** Without a fixed spacing, rows thin out: there are 64 between any step and twice that step. */
function hasRow({ historySpacing, lastStep }: Setup, steps: number): boolean {
  const spacing = historySpacing ?? Math.max(8, 2 ** (25 - Math.clz32(steps)));
  return steps % spacing === 0 || steps === lastStep;
}

/** Its methods are the commands that a run can give it. */
export class Partition {
  private readonly subdomain: Subdomain;
  private readonly phases: Phases;
  private readonly surfaceTallies: SurfaceTallies;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
    private readonly store: ParticleStore,
    private readonly exchange: Exchange,
  ) {
    upload(kernel, setup);
    kernel.call.configure(Setting.PartitionCount, exchange.ranks);
    kernel.call.prepare();
    kernel.tables.zeros(Table.Totals, 8 * Total.Size);
    this.subdomain = new Subdomain(kernel, setup, exchange);
    this.phases = new Phases(kernel, setup, store, this.subdomain, exchange);
    this.surfaceTallies = new SurfaceTallies(kernel.tables, setup);
  }

  /** Fills its cells with particles, from the `Moment` and `Start` records of the whole mesh. */
  seed(assignment: Assignment, moments: Float64Array, starts?: Float64Array): Entry {
    const { call, tables } = this.kernel;
    this.subdomain.take(assignment);
    tables.load(Table.Moments, moments);
    if (starts) tables.load(Table.Starts, starts);
    let count = 0;
    for (let cell = this.subdomain.firstCell; cell < this.subdomain.endCell; cell++) {
      count += moments[cell * Moment.Size + Moment.Count];
    }
    this.store.reserve(count, 0);
    call.place(this.subdomain.firstCell, this.subdomain.endCell);
    this.phases.sort(count);
    call.thermalize(this.subdomain.firstCell, this.subdomain.endCell);
    this.phases.measure();
    return this.entry();
  }

  /** Moves on to another mesh, or to another part of the same. */
  reassign(assignment: Assignment): void {
    const { isGraded, kind } = this.setup;
    const isReweighed = assignment.mesh !== undefined && (isGraded || kind === 'revolved');
    this.change(() => this.subdomain.take(assignment), isReweighed);
  }

  /** Gives the same cells other weights and steps. */
  regrade(grading: Payload): void {
    this.change(() => this.subdomain.regrade(grading), true);
  }

  /** Goes on with so many times its particles, cloned or thinned evenly, which have this weight. */
  resample(factor: number, weight: number): void {
    const { store, kernel } = this;
    const count = Math.round(factor * store.count);
    const piece = store.pieces().spread(store.count, count);
    store.reserve(count, 0);
    store.count = count;
    store.pieces().write(piece, 0, count);
    kernel.call.configure(Setting.Weight, weight);
    this.subdomain.forgetDues();
    kernel.call.relocate(0, count, false);
    this.phases.sort();
    this.phases.measure();
  }

  /** Takes up a saved run. Its particles follow with `receive`, and `reassign` then sorts them. */
  resume(assignment: Assignment, saved: Resumption): void {
    const { rank } = this.exchange;
    this.subdomain.take(assignment);
    this.phases.resumeAt(saved.step);
    this.surfaceTallies.resume(saved.isAveraging, rank === 0 ? saved.tallies : undefined);
    this.store.reserve(saved.firstParticles[rank + 1] - saved.firstParticles[rank], 0);
    this.store.count = saved.firstParticles[rank + 1] - saved.firstParticles[rank];
  }

  /** Keeps its part of a piece, which starts at the given place in each partition's particles. */
  receive(piece: Int32Array, starts: number[]): void {
    this.store.pieces().write(piece, starts[this.exchange.rank], this.store.count);
  }

  /** A piece of one partition's particles. The others answer nothing. */
  piece(rank: number, start: number, end: number): Int32Array | undefined {
    return rank === this.exchange.rank ? this.store.pieces().read(start, end) : undefined;
  }

  advance(count: number, isAveraged: boolean, takesCensus = false): Report {
    const { phases, store } = this;
    const entries: Entry[] = [];
    let particleSteps = 0;
    phases.watch = new Stopwatch();
    phases.collisions = 0;
    for (let left = count; left > 0; left--) {
      if (isAveraged || left === 1) this.surfaceTallies.restart(isAveraged);
      particleSteps += store.count;
      step(phases, isAveraged);
      if (takesCensus) phases.takeCensus();
      if (hasRow(this.setup, phases.steps)) entries.push(this.entry());
      phases.watch.lap('average');
    }
    const { collisions, watch } = phases;
    return { particles: store.count, particleSteps, collisions, seconds: watch.seconds, entries };
  }

  /** Starts the averages afresh. */
  forget(): void {
    this.kernel.tables.f64(Table.Sums).fill(0);
    this.surfaceTallies.resume(false);
  }

  /** Its cells' `Sum` records: over the averaged steps, or of this instant alone. */
  sums(instant: boolean): Float64Array {
    const { call, tables } = this.kernel;
    const size = sumSize(this.setup);
    const own = tables
      .f64(Table.Sums)
      .subarray(this.subdomain.firstCell * size, this.subdomain.endCell * size);
    const averaged = own.slice();
    if (!instant) return averaged;
    this.ensureMeasured();
    own.fill(0);
    call.accumulate(this.subdomain.firstCell, this.subdomain.endCell, false);
    const present = own.slice();
    own.set(averaged);
    return present;
  }

  counts(): Float64Array {
    return this.subdomain.counts();
  }

  /** Its cells' records of one of the cell fields. */
  cellRecords(name: string): Float32Array | Float64Array {
    return this.subdomain.records(name);
  }

  sources(): Float64Array {
    return this.subdomain.sources();
  }

  tallies(): Float64Array {
    this.surfaceTallies.collect();
    return this.surfaceTallies.elements.slice();
  }

  ledgers(): Float64Array {
    this.surfaceTallies.collect();
    return this.surfaceTallies.ledgers.slice();
  }

  /** A `Tally` for each of `Setup.radiating`, since this was last asked. */
  takeRadiating(): Float64Array {
    return this.surfaceTallies.takeRadiating();
  }

  /** Gives each of `Setup.radiating` its θ. */
  heatRadiating(thetas: Float64Array): void {
    const records = this.kernel.tables.f64(Table.Boundaries);
    this.setup.radiating.forEach((element, row) => {
      records[element * Boundary.Size + Boundary.Theta] = thetas[row];
    });
  }

  /** A `Tally` for each surface, since the last entry. */
  pendingTallies(): Float64Array {
    this.surfaceTallies.collect();
    return this.surfaceTallies.surfaces.slice();
  }

  /** @throws If the velocities in one of its cells are not numbers. */
  ensureMeasured(): void {
    this.phases.ensureMeasured();
  }

  /** Its part of a row of the history. */
  entry(): Entry {
    this.ensureMeasured();
    this.kernel.call.total(this.subdomain.firstCell, this.subdomain.endCell);
    return {
      step: this.phases.steps,
      particles: this.store.count,
      totals: this.kernel.tables.f64(Table.Totals).slice(0, Total.Size),
      tallies: this.surfaceTallies.takeSurfaces(),
    };
  }

  particles(): ReturnType<ParticleStore['read']> {
    return this.store.read();
  }

  /** Sorts the particles into changed cells, whose weights they may have to take on. */
  private change(changeCells: () => void, isReweighed: boolean): void {
    const { call } = this.kernel;
    if (isReweighed) call.keepWeights(this.subdomain.firstCell, this.subdomain.endCell);
    changeCells();
    call.configure(Setting.IsReweighing, Number(isReweighed));
    call.relocate(0, this.store.count, isReweighed);
    this.phases.sort();
    call.configure(Setting.IsReweighing, 0);
    this.phases.measure();
  }
}
