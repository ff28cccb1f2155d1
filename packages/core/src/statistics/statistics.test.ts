import { describe, expect, test } from 'vitest';
import { standardErrors } from './errors.ts';
import { gaussians } from './gaussians.test-support.ts';
import { Series } from './series.ts';
import { findTrend } from './trend.ts';

const ROWS = 2000;
const STEPS = 8;

/** Each row has a signal of mean 0 that forgets its past in `memory` steps, and a count of steps. */
function signals(blocks: number, memory: number): Series {
  const gaussian = gaussians(1);
  const kept = Math.exp(-1 / memory);
  const state = Float64Array.from({ length: ROWS }, gaussian);
  const totals = new Float64Array(2 * ROWS);
  const series = new Series();
  for (let step = 1; step <= blocks * STEPS; step++) {
    for (let row = 0; row < ROWS; row++) {
      state[row] = kept * state[row] + Math.sqrt(1 - kept * kept) * gaussian();
      totals[2 * row] += state[row];
      totals[2 * row + 1] += 1;
    }
    if (step % STEPS === 0) series.close(totals.slice());
  }
  return series;
}

/** Of the mean, and of five times the mean. */
function errorsOf(series: Series): Float64Array[] {
  return standardErrors(series, { rows: ROWS, size: 2, quantities: 2 }, ([sum, count], _, out) =>
    out.set([sum / count, (5 * sum) / count]),
  );
}

describe('95 % intervals hold the true mean about as often', () => {
  // The share's own noise is 0.6 %. Blocks taken as independent give 77 % in the last case.
  test.each([
    ['independent steps', 16, 0.01],
    ['an odd number of blocks', 13, 0.01],
    ['a memory of a quarter block', 16, 2],
    ['a memory of a whole block', 23, 8],
  ])('%s', (_, blocks, memory) => {
    const series = signals(blocks, memory);
    const [errors] = errorsOf(series);
    const means = errors.map((_, row) => series.totals[2 * row] / (blocks * STEPS));
    const held = errors.filter((error, row) => Math.abs(means[row]) < 1.96 * error).length / ROWS;
    expect(held).toBeGreaterThan(0.9);
    expect(held).toBeLessThan(0.98);
  });
});

test('errors follow a quantity through its formula, and joined blocks give those of long ones', () => {
  const series = signals(8, 1);
  const [first, second] = series.blocks.map((block) => block.subarray()[0]);
  series.halve();
  expect(series.blocks).toHaveLength(4);
  expect(series.blocks[0].subarray()[0]).toBe(Math.fround(first + second));
  const [plain, scaled] = errorsOf(series);
  expect(scaled[7] / plain[7]).toBeCloseTo(5, 6);
});

test('a trend is found under noise, with its size, and noise alone shows none', () => {
  const gaussian = gaussians(2);
  const stretches = (slope: number) =>
    Array.from({ length: 24 }, (_, at) => ({
      steps: 10,
      sum: 10 * (50 + slope * at + gaussian()),
    }));
  const { change, significance } = findTrend(stretches(0.5));
  // The change's standard error is √(12/24).
  expect(Math.abs(change - 12)).toBeLessThan(3);
  expect(significance).toBeGreaterThan(8);
  const alarms = Array.from({ length: 1000 }, () => findTrend(stretches(0)).significance > 4.5);
  expect(alarms.filter(Boolean).length).toBeLessThan(8);
});
