/** What a run has done so far: its counts, its times and its history. */
import { Total } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { perAxis } from '../mesh/grid.ts';
import { type Entry, PHASES, type Report } from '../parallel/messages.ts';
import { noSeconds } from '../parallel/stopwatch.ts';
import { summed } from './arrays.ts';
import type { LoadMeter } from './loads.ts';
import type { HistoryRow } from './results.ts';

function sum<T>(parts: T[], value: (part: T) => number): number {
  return parts.reduce((total, part) => total + value(part), 0);
}

export class Log {
  readonly history: HistoryRow[] = [];
  step = 0;
  particles: number;
  particleSteps = 0;
  collisions = 0;
  /** Wall-clock time spent stepping, with adapting and balancing. */
  seconds = 0;
  /** Means over the partitions. */
  private readonly phaseSeconds = noSeconds();
  private meshSeconds = 0;

  constructor(
    private readonly spec: Case,
    private readonly weight: number,
    private readonly meter: LoadMeter,
    first: Entry[],
  ) {
    this.particles = sum(first, (entry) => entry.particles);
    this.addRow(first);
  }

  addSteps(steps: number, reports: Report[], seconds: number): void {
    this.step += steps;
    this.seconds += seconds;
    this.particles = sum(reports, (report) => report.particles);
    this.particleSteps += sum(reports, (report) => report.particleSteps);
    this.collisions += sum(reports, (report) => report.collisions);
    for (const phase of PHASES) {
      this.phaseSeconds[phase] += sum(reports, (report) => report.seconds[phase]) / reports.length;
    }
    for (const row of reports[0].entries.keys()) {
      this.addRow(reports.map(({ entries }) => entries[row]));
    }
  }

  addMeshing(seconds: number): void {
    this.seconds += seconds;
    this.meshSeconds += seconds;
  }

  phases(): Record<string, number> {
    const { relax, ...others } = this.phaseSeconds;
    const name = this.spec.solver.method === 'dsmc' ? 'collide' : 'relax';
    return { ...others, [name]: relax, mesh: this.meshSeconds };
  }

  private addRow(parts: Entry[]): void {
    const [{ step }] = parts;
    const mass = this.weight * this.spec.gas.mass;
    const totals = summed(parts.map((part) => part.totals));
    const tallies = summed(parts.map((part) => part.tallies));
    const { axisymmetric } = this.spec.domain;
    this.history.push({
      step,
      time: step * this.spec.time.step,
      particles: sum(parts, (part) => part.particles),
      mass: mass * totals[Total.Mass],
      momentum: perAxis((a) => (axisymmetric && a > 0 ? 0 : mass * totals[Total.Momentum + a])),
      energy: mass * totals[Total.Energy],
      surfaces: this.meter.totals(tallies, step - (this.history.at(-1)?.step ?? 0)),
    });
  }
}
