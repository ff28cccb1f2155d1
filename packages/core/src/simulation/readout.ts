/** Gathers a run's results from its partitions. */
import { stepsBeforeAveraging } from '../case/duration.ts';
import { joined, summed } from './arrays.ts';
import { computeFields } from './fields.ts';
import type { Flow } from './flow.ts';
import type { LoadMeter } from './loads.ts';
import type { Log } from './log.ts';
import type { Fields, Loads, Results, Shapes, Summary } from './results.ts';
import { computeShapes } from './shapes.ts';
import type { ParticleSample } from './types.ts';
import { findWarnings } from './warnings.ts';

/** How the run came about. */
export interface Origin {
  kernel: string;
  /** From `performance.now()`. */
  started: number;
  notices: string[];
}

export class Readout {
  constructor(
    private readonly flow: Flow,
    private readonly log: Log,
    private readonly meter: LoadMeter,
    private readonly origin: Origin,
  ) {}

  async fields(wantsInstant: boolean): Promise<Fields> {
    const { spec, mesh, scales, crew } = this.flow;
    const instant = wantsInstant || this.averagedSteps() === 0;
    return computeFields(spec, mesh, scales.weight, {
      sums: joined(await crew.ask('sums', instant)),
      instants: instant ? 1 : this.averagedSteps(),
      isExact: this.log.step === 0,
    });
  }

  async loads(): Promise<Loads> {
    return this.meter.loads(...(await this.tallies()));
  }

  shapes(): Shapes {
    return computeShapes(this.flow.mesh, this.flow.mesher.surface, this.meter.wallElements);
  }

  async particles(): Promise<ParticleSample> {
    const { min, unit, dimension } = this.flow.mesh.grid;
    const parts = await this.flow.crew.ask('particles');
    const [ux, uy, uz] = [0, 1, 2].map((axis) => joined(parts.map((part) => part.velocity[axis])));
    const [x, y, z] = [0, 1, 2].map((axis) => {
      if (axis >= dimension) return new Float64Array(ux.length);
      const lattice = joined(parts.map((part) => part.position[axis]));
      return lattice.map((position) => min[axis] + (position + 0.5) * unit[axis]);
    });
    return { x, y, z, ux, uy, uz };
  }

  async summary(fields: Fields): Promise<Summary> {
    const { spec, mesh, crew } = this.flow;
    const { step, particles, particleSteps, collisions, seconds } = this.log;
    const { kernel, started, notices } = this.origin;
    const total = (performance.now() - started) / 1000;
    return {
      formatVersion: 1,
      case: spec,
      steps: step,
      averagedSteps: this.averagedSteps(),
      time: step * spec.time.step,
      cells: mesh.cellCount,
      particles,
      particleSteps,
      ...(spec.solver.method === 'dsmc' && { collisions }),
      kernel,
      threads: crew.size,
      seconds: { total, stepping: seconds, phases: this.log.phases() },
      ...this.meter.summarise(...(await this.tallies())),
      warnings: [...notices, ...findWarnings(spec, fields)],
    };
  }

  async results(): Promise<Results> {
    const fields = await this.fields(false);
    return {
      fields,
      loads: await this.loads(),
      shapes: this.shapes(),
      history: structuredClone(this.log.history),
      summary: await this.summary(fields),
    };
  }

  private averagedSteps(): number {
    return Math.max(0, this.log.step - stepsBeforeAveraging(this.flow.spec.time));
  }

  /** The elements' tallies, and the steps that they are over. */
  private async tallies(): Promise<[Float64Array, number]> {
    const steps = this.averagedSteps() || Math.min(1, this.log.step);
    return [summed(await this.flow.crew.ask('tallies')), steps];
  }
}
