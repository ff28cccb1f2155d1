/** Gathers a run's results from its partitions. */
import { stepCount } from '../case/duration.ts';
import { startsCoarse } from '../case/grading.ts';
import { withWeight } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { unusedKeys } from '../case/unused-keys.ts';
import { joined, summed } from '../math/arrays.ts';
import { axisWarnings } from '../results/axis-warning.ts';
import { dissociationWarnings } from '../results/dissociation.ts';
import { computeFields } from '../results/fields.ts';
import { molecularFaces, pressureWarnings } from '../results/pressure-faces.ts';
import { findRegime } from '../results/regime.ts';
import { computeShapes } from '../results/shapes.ts';
import { summariseSurfaces } from '../results/surface-totals.ts';
import type { Fields, Loads, Results, Shapes, Summary } from '../results/types.ts';
import { fieldWarnings } from '../results/warnings.ts';
import { joinHalves } from '../solver/ledgers.ts';
import type { Averages } from './averages.ts';
import { countWarnings } from './count-warning.ts';
import type { Flow } from './flow.ts';
import type { Log } from './log.ts';
import { shortfall } from './shortfall.ts';
import type { RunState } from './state.ts';
import type { ParticleSample } from './types.ts';
import { Uncertainty } from './uncertainty.ts';
import { wallTemperatures } from './wall-temperatures.ts';

/** How the run came about. */
export interface Origin {
  kernel: string;
  /** From `performance.now()`. */
  started: number;
  notices: string[];
}

export class Readout {
  private readonly flow: Flow;
  private readonly log: Log;
  private readonly averages: Averages;
  private readonly uncertainty: Uncertainty;

  constructor(
    state: RunState,
    private readonly origin: Origin,
  ) {
    ({ flow: this.flow, log: this.log, averages: this.averages } = state);
    this.uncertainty = new Uncertainty(state.flow, state.averages);
  }

  isFinished(): boolean {
    const { step } = this.log;
    return step >= stepCount(this.flow.spec.time) || this.uncertainty.meetsTolerance(step);
  }

  /** Wall-clock time, with that of the runs which this one resumes. */
  seconds(): number {
    return this.log.earlierSeconds + (performance.now() - this.origin.started) / 1000;
  }

  async fields(wantsInstant: boolean, isAskedAgain = true): Promise<Fields> {
    const { spec, mesh, scales } = this.flow;
    const instant = wantsInstant || this.averagedSteps() === 0;
    const fields = computeFields(spec, mesh, scales.weight, {
      sums: await this.flow.sums(instant),
      instants: instant ? 1 : this.averagedSteps(),
      isExact: this.log.step === 0,
    });
    return instant
      ? fields
      : { ...fields, ...this.uncertainty.fields(this.log.step, isAskedAgain) };
  }

  async loads(): Promise<Loads> {
    const loads = this.flow.meter.loads(...(await this.tallies()));
    const { step } = this.log;
    loads.wallTemperature = wallTemperatures(this.flow, step, this.averages.window.start);
    return { ...loads, ...this.uncertainty.loads(step) };
  }

  shapes(): Shapes {
    const { mesh, mesher, meter } = this.flow;
    return computeShapes(mesh, mesher.surface, meter.wallElements);
  }

  async particles(): Promise<ParticleSample> {
    const { spec, mesh, scales, pool } = this.flow;
    const { min, unit, dimension } = mesh.grid;
    const parts = await pool.ask('particles');
    const [ux, uy, uz] = [0, 1, 2].map((axis) => joined(parts.map((part) => part.velocity[axis])));
    const [x, y, z] = [0, 1, 2].map((axis) => {
      if (axis >= dimension) return new Float64Array(ux.length);
      const lattice = joined(parts.map((part) => part.position[axis]));
      return lattice.map((position) => min[axis] + (position + 0.5) * unit[axis]);
    });
    const sample: ParticleSample = { x, y, z, ux, uy, uz };
    if (spec.gas.mixture)
      sample.species = new Int32Array(joined(parts.map((part) => part.species)));
    if (!mesh.grading) return sample;
    const weight = new Float64Array(ux.length);
    let start = 0;
    joined(await pool.ask('counts')).forEach((count, cell) => {
      weight.fill(scales.weight * mesh.grading!.weights[cell], start, (start += count));
    });
    return { ...sample, weight };
  }

  async summary(fields: Fields): Promise<Summary> {
    const { spec, setup, mesh, mesher, pool } = this.flow;
    const { step, particles, particleSteps, collisions, seconds } = this.log;
    const { kernel, notices } = this.origin;
    const { averages, uncertainty } = this;
    const finished = this.isFinished();
    const { length } = findRegime(spec, mesher.surface);
    return {
      formatVersion: 1,
      case: this.chosenCase(),
      finished,
      steps: step,
      averagedSteps: this.averagedSteps(),
      time: step * spec.time.step,
      cells: mesh.cellCount,
      particles,
      particleSteps,
      ...((setup.collides || setup.isHybrid) && { collisions }),
      kernel,
      threads: pool.size,
      seconds: { total: this.seconds(), stepping: seconds, phases: this.log.phases() },
      ...(await this.surfaceTotals()),
      warnings: [
        ...notices,
        ...unusedKeys(spec),
        ...mesher.warnings,
        ...(finished ? shortfall(this.flow, step, averages, uncertainty) : []),
        ...molecularFaces(spec, length),
        ...(finished ? this.countWarnings() : []),
        ...(finished ? pressureWarnings(spec, mesh, mesher.surface, fields) : []),
        ...fieldWarnings(spec, mesh, fields),
        ...axisWarnings(spec, mesh, fields),
        ...dissociationWarnings(spec, mesh, fields, length),
      ],
    };
  }

  async results(): Promise<Results> {
    const fields = await this.fields(false, false);
    return {
      fields,
      loads: await this.loads(),
      shapes: this.shapes(),
      history: structuredClone(this.log.history),
      summary: await this.summary(fields),
    };
  }

  /** A graded run is judged by the particles that it would have with one weight and one step. */
  private countWarnings(): string[] {
    const { flow, log } = this;
    const { course } = flow.approach;
    if (!course) return countWarnings(flow, log.history[0].particles, log.particles);
    const counts = [course.molecules / flow.scales.weight, log.particles / course.share];
    return countWarnings(flow, Math.round(counts[0]), Math.round(counts[1]));
  }

  private averagedSteps(): number {
    return this.averages.stepsAt(this.log.step);
  }

  /** The case, with its weight, and the ends of the coarse start and of the settling once they are known. */
  private chosenCase(): Case {
    const spec = withWeight(this.flow.spec, this.flow.scales.weight);
    const { start, isFinal } = this.averages.window;
    if (spec.time.averageFrom !== 'auto' || !isFinal) return spec;
    const timeOf = (step: number): number => Number((step * spec.time.step).toPrecision(12));
    const coarse = startsCoarse(spec) && {
      coarseUntil: timeOf(this.flow.approach.course!.fullFrom!),
    };
    return { ...spec, time: { ...spec.time, averageFrom: timeOf(start), ...coarse } };
  }

  private async surfaceTotals(): Promise<Pick<Summary, 'surfaces' | 'openings' | 'ledgerSteps'>> {
    const { spec, meter } = this.flow;
    const { step } = this.log;
    const [elements, steps] = await this.tallies();
    const tallies = meter.bySurface(elements);
    const [ofTotals, ofAccounts] = [this.uncertainty.totals(step), this.uncertainty.accounts(step)];
    const totals = Array.from(meter.areas, (_, at) => ({
      means: meter.totalsOf(tallies, at, steps),
      errors: ofTotals?.[at],
    }));
    const ledgerSteps = Math.min(steps, step - this.averages.ledgersFrom);
    const accounts = meter.ledgers
      .means(joinHalves(await this.flow.ledgers()), ledgerSteps)
      .map((means, at) => ({ means, errors: ofAccounts?.[at] }));
    if (ledgerSteps === steps) return summariseSurfaces(spec, meter, totals, accounts);
    const known = ledgerSteps > 0 ? accounts : undefined;
    return { ...summariseSurfaces(spec, meter, totals, known), ledgerSteps };
  }

  /** The elements' tallies, and the steps that they are over. */
  private async tallies(): Promise<[Float64Array, number]> {
    const steps = this.averagedSteps() || Math.min(1, this.log.step);
    return [summed(await this.flow.pool.ask('tallies')), steps];
  }
}
