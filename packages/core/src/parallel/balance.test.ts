import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calibrate, divide } from './balance.ts';

test('shares cover all cells in order, and none exceeds the mean by more than a cell', () => {
  const costs = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(costs, fc.integer({ min: 1, max: 9 }), (costs, ranks) => {
      const firstCells = divide(Float64Array.from(costs), ranks);
      const sum = (from, to) => costs.slice(from, to).reduce((a, b) => a + b, 0);
      expect([firstCells[0], firstCells[ranks]]).toEqual([0, costs.length]);
      for (let rank = 0; rank < ranks; rank++) {
        expect(firstCells[rank + 1]).toBeGreaterThanOrEqual(firstCells[rank]);
        const share = sum(firstCells[rank], firstCells[rank + 1]);
        expect(share).toBeLessThanOrEqual(sum(0) / ranks + Math.max(...costs));
      }
    }),
    { seed: 1 },
  );
});

test('a partition that took three times as long gives up a third of its cells', () => {
  const costs = new Float64Array(60).fill(1);
  calibrate(costs, Int32Array.of(0, 30, 60), [3, 1]);
  expect([...divide(costs, 2)]).toEqual([0, 20, 60]);
});
