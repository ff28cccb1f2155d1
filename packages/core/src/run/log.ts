/** What a run has done so far: its counts, its times and its history. */
import { Total } from '@rarefy/kernels/layout';
import { summed } from '../math/arrays.ts';
import { perAxis } from '../mesh/grid.ts';
import type { HistoryRow } from '../results/types.ts';
import { type Entry, PHASES, type Report } from '../solver/messages.ts';
import { noSeconds } from '../solver/stopwatch.ts';
import type { Flow } from './flow.ts';

function sum<T>(parts: T[], value: (part: T) => number): number {
  return parts.reduce((total, part) => total + value(part), 0);
}

export class Log {
  history: HistoryRow[] = [];
  step = 0;
  particles = 0;
  particleSteps = 0;
  collisions = 0;
  /** Wall-clock time spent stepping, with adapting and balancing. */
  seconds = 0;
  /** Wall-clock time of the runs that this one resumes. */
  earlierSeconds = 0;
  /** Means over the partitions, and the time spent on the mesh. */
  readonly phaseSeconds = { ...noSeconds(), mesh: 0 };

  constructor(private readonly flow: Flow) {}

  addSteps(steps: number, reports: Report[], seconds: number): void {
    this.step += steps;
    this.seconds += seconds;
    this.particleSteps += sum(reports, (report) => report.particleSteps);
    this.collisions += sum(reports, (report) => report.collisions);
    for (const phase of PHASES) {
      this.phaseSeconds[phase] += sum(reports, (report) => report.seconds[phase]) / reports.length;
    }
    for (const row of reports[0].entries.keys()) {
      this.addRow(reports.map(({ entries }) => entries[row]));
    }
    this.particles = sum(reports, (report) => report.particles);
  }

  /** Does work between the steps, and books its time. */
  async timed<Result>(phase: 'mesh' | 'average', work: () => Promise<Result>): Promise<Result> {
    const started = performance.now();
    const result = await work();
    const seconds = (performance.now() - started) / 1000;
    this.seconds += seconds;
    this.phaseSeconds[phase] += seconds;
    return result;
  }

  phases(): Record<string, number> {
    const { relax, mesh, ...others } = this.phaseSeconds;
    const name = this.flow.spec.solver.method === 'dsmc' ? 'collide' : 'relax';
    return { ...others, [name]: relax, mesh };
  }

  addRow(parts: Entry[]): void {
    const { spec, scales, meter } = this.flow;
    const [{ step }] = parts;
    this.particles = sum(parts, (part) => part.particles);
    const mass = scales.weight * spec.gas.mass;
    const totals = summed(parts.map((part) => part.totals));
    const tallies = summed(parts.map((part) => part.tallies));
    const { axisymmetric } = spec.domain;
    this.history.push({
      step,
      time: step * spec.time.step,
      particles: this.particles,
      // Around an axis, the cells' remainders may outweigh the last few particles.
      mass: this.particles > 0 ? Math.max(0, mass * totals[Total.Mass]) : 0,
      momentum: perAxis((a) => (axisymmetric && a > 0 ? 0 : mass * totals[Total.Momentum + a])),
      energy: mass * totals[Total.Energy],
      surfaces: meter.totals(tallies, step - (this.history.at(-1)?.step ?? 0)),
    });
  }
}
