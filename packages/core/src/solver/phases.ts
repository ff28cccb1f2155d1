/** The phases of a step, over one partition's cells. Each books its time. */
import { Setting } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Setup } from '../model/types.ts';
import { ChangingWalls } from './changing-walls.ts';
import type { Exchange } from './exchange.ts';
import { ParticleStore } from './particle-store.ts';
import { Stopwatch } from './stopwatch.ts';
import { Subdomain } from './subdomain.ts';

/** About this many particles fit in the cache. */
const CACHED_PARTICLES = 6000;

export class Phases {
  watch = new Stopwatch();
  /** The steps that have been started. */
  steps = 0;
  collisions = 0;
  private readonly call: Kernel['call'];
  private readonly walls: ChangingWalls;
  private isMeasured = false;

  constructor(
    kernel: Kernel,
    private readonly setup: Setup,
    private readonly store: ParticleStore,
    private readonly subdomain: Subdomain,
    private readonly exchange: Exchange,
  ) {
    this.call = kernel.call;
    this.walls = new ChangingWalls(kernel.tables, setup);
  }

  /** Remainders go back to the gas by its moments. */
  get needsMoments(): boolean {
    return this.setup.needsMoments || this.subdomain.isWeighted;
  }

  /** Goes on from a saved run. */
  resumeAt(step: number): void {
    this.steps = step;
    this.call.configure(Setting.Step, step);
    if (step > 0) this.endFlight();
  }

  startStep(): void {
    this.call.configure(Setting.Step, ++this.steps);
    this.walls.enter(this.steps);
  }

  /** Ranges of cells whose particles fit in the cache. */
  *blocks(): Generator<[firstCell: number, endCell: number]> {
    const { firstCell, endCell } = this.subdomain;
    const length = Math.ceil((CACHED_PARTICLES * (endCell - firstCell)) / (this.store.count + 1));
    for (let first = firstCell; first < endCell; first += length) {
      yield [first, Math.min(first + length, endCell)];
    }
  }

  collide(firstCell: number, endCell: number): void {
    this.collisions += this.call.collide(firstCell, endCell);
    this.watch.lap('relax');
  }

  move(firstCell: number, endCell: number): void {
    this.call.move(firstCell, endCell);
    this.watch.lap('move');
  }

  /** Puts the particles that enter after those that were there, and returns where they end. */
  inject(): number {
    const { call, store } = this;
    const { firstSource, endSource } = this.subdomain;
    if (firstSource === endSource) return store.count;
    store.reserve(store.count + call.countInjected(firstSource, endSource), store.count);
    const end = call.inject(firstSource, endSource, store.count);
    this.watch.lap('inject');
    return end;
  }

  /** Brings the particles up to `end` to the partitions and the cells that their keys name. */
  sort(end = this.store.count): void {
    const runs = this.exchange.migrate(this.store.count, end);
    this.lapExchange();
    this.store.sort(runs, this.subdomain.firstCell, this.subdomain.endCell);
    this.isMeasured = false;
    this.watch.lap('sort');
  }

  /** The gas outside pressure faces takes in what has crossed them. */
  updateBuffers(): void {
    if (!this.setup.hasBuffers) return;
    this.exchange.deliverCrossings();
    this.lapExchange();
    this.call.updateBuffers(this.subdomain.firstSource, this.subdomain.endSource);
    this.watch.lap('inject');
  }

  /** From here on, the particles are the f̃ of this step. */
  endFlight(): void {
    this.call.configure(Setting.PreviousTimeStep, this.setup.timeStep);
  }

  /** Finds the moments of its cells, and fetches those that it reads of other partitions' cells. */
  measure(): void {
    const { firstCell, endCell } = this.subdomain;
    this.ensureMeasured();
    if (this.setup.sharesTargets) this.call.writeTargets(firstCell, endCell);
    this.watch.lap('moments');
    this.exchange.updateHalo();
    this.lapExchange();
  }

  accumulate(): void {
    this.call.accumulate(this.subdomain.firstCell, this.subdomain.endCell, true);
    this.watch.lap('average');
  }

  /** Every other step, since the next tells little new. */
  takeCensus(): void {
    if (this.steps % 2 > 0) return;
    const { countsMotion } = this.setup;
    if (countsMotion) this.ensureMeasured();
    this.call.takeCensus(this.subdomain.firstCell, this.subdomain.endCell, countsMotion);
  }

  /** @throws If the velocities in one of its cells are not numbers. */
  ensureMeasured(): void {
    if (this.isMeasured) return;
    const cell = this.call.measure(this.subdomain.firstCell, this.subdomain.endCell);
    if (cell >= 0) {
      const message = `At step ${this.steps}, the velocities in cell ${cell} are not numbers`;
      throw Object.assign(new Error(message), { cell });
    }
    this.isMeasured = true;
  }

  private lapExchange(): void {
    if (this.exchange.ranks > 1) this.watch.lap('exchange');
  }
}
