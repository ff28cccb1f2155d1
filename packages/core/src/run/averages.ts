/**
 * The steps that are averaged, in blocks from whose differences the standard errors come.
 *
 * With `averageFrom: auto`, the averages start again at every schedule point, until the last two
 * stretches between points show no transient. Then they start once more, for good.
 */
import { stepsBeforeAveraging } from '../case/duration.ts';
import { isCompound, speciesNames } from '../gas/composition.ts';
import { summed } from '../math/arrays.ts';
import { sumSize } from '../model/cell-fields.ts';
import { type ProbeBlock, probeTotals, zoneSize } from '../results/probes.ts';
import { findTransient, type Transient } from '../results/transients.ts';
import { joinHalves } from '../solver/ledgers.ts';
import { Series, type Shelf } from '../statistics/series.ts';
import type { Flow } from './flow.ts';
import { mostBlocks } from './schedule.ts';

const SHORTEST_BLOCK = 4;
/** A coarse flow is wrong by more than this, so it need not settle any better. */
const COARSE_TOLERANCE = 0.03;

/** The averages from one start. */
export class Window {
  blockSteps = SHORTEST_BLOCK;
  /** A `Sum` for each cell. */
  readonly cells: Series;
  /** A `Tally` for each element. */
  readonly elements = new Series();
  readonly probes = new Series();
  /** A `Ledger` for each surface. */
  readonly ledgers = new Series();
  /** Σ T⁴ for each radiating element. */
  readonly emitted = new Series();

  /**
   * @param start The step before the first averaged one; infinite if none is.
   * @param isFinal Whether the averages will not start again.
   * @param shelf For the blocks of the cells.
   */
  constructor(
    readonly start: number,
    readonly isFinal: boolean,
    shelf?: Shelf,
  ) {
    this.cells = new Series(shelf);
  }

  static first({ spec: { time }, shelf }: Flow, step = 0): Window {
    const isAuto = time.averageFrom === 'auto';
    return new Window(isAuto ? step : stepsBeforeAveraging(time), !isAuto, shelf);
  }

  /** The steps in whole blocks. */
  get blockedSteps(): number {
    return this.probes.blocks.length * this.blockSteps;
  }

  get probeBlocks(): ProbeBlock[] {
    return this.probes.blocks.map((block) => ({
      steps: this.blockSteps,
      values: block.subarray(),
    }));
  }
}

export class Averages {
  constructor(
    private readonly flow: Flow,
    public window = Window.first(flow),
    /** The blocks of the window before, while the flow is settling. */
    public earlier: ProbeBlock[] = [],
    /** The step before the first in the ledgers, if a checkpoint had none. */
    readonly ledgersFrom = 0,
  ) {}

  /** The step from which the mesh stays as it is, as far as that is known. */
  get frozen(): number {
    return this.window.isFinal ? this.window.start : Infinity;
  }

  stepsAt(step: number): number {
    return Math.max(0, step - this.window.start);
  }

  ledgerStepsAt(step: number): number {
    return Math.min(this.stepsAt(step), step - this.ledgersFrom);
  }

  /** The blocks in which the ledgers have every step. */
  wholeLedgers(): { series: Series; steps: number } {
    const { ledgers, start, blockSteps } = this.window;
    const series = ledgers.from(Math.ceil(Math.max(0, this.ledgersFrom - start) / blockSteps));
    return { series, steps: series.blocks.length * blockSteps };
  }

  /** The first step after this one that a batch must not pass. */
  nextStop(step: number): number {
    const { start, isFinal, blockSteps, blockedSteps } = this.window;
    if (step < start) return start;
    return Math.min(
      start + blockedSteps + blockSteps,
      isFinal ? Infinity : this.flow.approach.nextPoint(start),
    );
  }

  /**
   * Starts again, if that is due. It waits until the run goes on, so that no result is empty.
   *
   * @returns Whether the flow has just been found steady.
   */
  async beforeStepping(step: number): Promise<boolean> {
    const { window, flow } = this;
    const { approach } = flow;
    const looks = !window.isFinal && step === approach.nextPoint(window.start);
    const isSteady = looks && step >= approach.firstLook && this.transient() === undefined;
    if (looks) {
      this.earlier = isSteady ? [] : window.probeBlocks;
      this.window = new Window(step, isSteady && !approach.isCoarse, flow.shelf);
    }
    if (step === this.window.start) await flow.pool.ask('forget');
    return isSteady;
  }

  /** Closes a block, if one ends at this step. */
  async afterStepping(step: number): Promise<void> {
    const { window } = this;
    const { pool, mesh, meter } = this.flow;
    if (step !== window.start + window.blockedSteps + window.blockSteps) return;
    const sums = await this.flow.sums(false);
    const tallies = summed(await pool.ask('tallies'));
    window.cells.close(sums);
    window.elements.close(tallies);
    window.emitted.close(this.flow.radiation.emitted(step, window.start));
    window.probes.close(probeTotals(mesh, sums, meter.bySurface(tallies)));
    window.ledgers.close(joinHalves(await this.flow.ledgers()));
    if (window.probes.blocks.length < mostBlocks(mesh.cellCount)) return;
    for (const series of [
      window.cells,
      window.elements,
      window.probes,
      window.ledgers,
      window.emitted,
    ])
      series.halve();
    window.blockSteps *= 2;
  }

  /** Something that has not been steady, if there is anything. */
  transient(): Transient | undefined {
    const { mesher, meter, spec, setup } = this.flow;
    const surfaces = mesher.surface.names.map((name, at) => {
      const isOpen = meter.openings.includes(at);
      return { name, isOpen, letsIn: isOpen && meter.grossInflow(at) > 0 };
    });
    const species = isCompound(spec.gas) ? speciesNames(spec.gas) : undefined;
    const { probeBlocks } = this.window;
    const size = zoneSize(sumSize(setup));
    const { tolerance = 0 } = spec.time;
    const slack = this.flow.approach.isCoarse ? Math.max(COARSE_TOLERANCE, tolerance) : tolerance;
    return findTransient(this.earlier, probeBlocks, surfaces, slack, {
      size,
      species,
    });
  }
}
