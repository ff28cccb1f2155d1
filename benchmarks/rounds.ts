import { spreadOf } from '@rarefy/core/internal';

export interface Options {
  rounds: number;
  /** The paths of built peers. */
  sparta?: string;
  spartacus?: string;
  /** The path of another checkout, which has been built. */
  against?: string;
  /** For `same-results`: the other checkout, and any further cases. */
  paths: string[];
  /** Only the rows whose name matches. */
  only: RegExp;
}

export type Row = (string | number)[];

/** Each contestant's results. They take turns, so that a change in the machine's pace hits all. */
export function alternate<T>(rounds: number, contestants: (() => T)[]): T[][] {
  const results = contestants.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    contestants.forEach((run, index) => results[index].push(run()));
  }
  return results;
}

/** The median, with the least and the most. */
export function describe(values: number[], digits = 1): string {
  const [median, least, most] = [
    spreadOf(values).median,
    Math.min(...values),
    Math.max(...values),
  ].map((value) => value.toFixed(digits));
  return values.length > 1 ? `${median} (${least}–${most})` : median;
}

export function ratios(above: number[], below: number[]): number[] {
  return above.map((value, round) => value / below[round]);
}
