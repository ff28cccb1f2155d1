/** The gas in the domain at any time: as the pilot run found it, and later as its outlook has it. */
import type { Outlook, Sample } from './outlook.ts';

/** A mean over time takes this many instants. */
const INSTANTS = 64;

/** Each figure, divided by a run's weight, is its particles. */
export class Forecast {
  /** Of the pilot run. */
  readonly duration: number;

  /** @param outlook Without one, the gas stays as it is in the first sample. */
  constructor(
    private readonly samples: Pick<Sample, 'time' | 'content'>[],
    private readonly outlook?: Outlook,
  ) {
    this.duration = samples[samples.length - 1].time;
  }

  static constant(content: number): Forecast {
    return new Forecast([{ time: 0, content }]);
  }

  at(time: number): number {
    const { samples, outlook } = this;
    if (!outlook) return samples[0].content;
    if (time >= outlook.latest.time) return outlook.contentAt(time);
    const next = samples.findIndex((sample) => sample.time > time);
    const [before, after] = [samples[next - 1], samples[next]];
    const share = (time - before.time) / (after.time - before.time);
    return before.content + share * (after.content - before.content);
  }

  peak(until: number): number {
    const passed = this.samples.filter(({ time }) => time <= until);
    return Math.max(this.at(until), ...passed.map(({ content }) => content));
  }

  mean(until: number): number {
    let sum = 0;
    for (let at = 0.5; at < INSTANTS; at++) sum += this.at((at * until) / INSTANTS);
    return sum / INSTANTS;
  }
}
