import { expect, test } from 'vitest';
import { Imbalance } from './imbalance.ts';

const EQUAL = [1000, 1000];

const answers = (imbalance, work, batches) =>
  batches.map((seconds) => imbalance.observe(work, seconds));
const repeated = (count, ...batches) => Array(count).fill(batches).flat();

test('cores that are 1.6 times as slow by turns, for a second each, keep their shares', () => {
  const turns = repeated(20, ...repeated(4, [0.32, 0.2]), ...repeated(4, [0.2, 0.32]));
  expect(answers(new Imbalance(), EQUAL, turns).filter(Boolean)).toEqual([]);
});

test('a partition that stays slow is found, and its load with it', () => {
  const [slow, quick] = answers(new Imbalance(), EQUAL, repeated(400, [0.3, 0.2])).at(-1);
  expect(slow / quick).toBeCloseTo(1.5, 3);
});

test('particles that gather are answered at once, but not before the last change is repaid', () => {
  const imbalance = new Imbalance();
  const [work, seconds] = [
    [1100, 900],
    [0.55, 0.45],
  ];
  expect(imbalance.observe(work, seconds)).toEqual([expect.closeTo(1100), expect.closeTo(900)]);
  imbalance.spend(0.06);
  expect(answers(imbalance, work, repeated(3, seconds)).map(Boolean)).toEqual([false, false, true]);
});
