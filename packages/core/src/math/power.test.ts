import fc from 'fast-check';
import { expect, test } from 'vitest';
import { power } from './power.ts';

test("agrees with the engine's power to rounding", () => {
  const [decades, exponents] = [
    fc.integer({ min: -8000, max: 8000 }),
    fc.integer({ min: -100, max: 200 }),
  ];
  fc.assert(
    fc.property(decades, exponents, (thousandths, hundredths) => {
      const [base, exponent] = [10 ** (thousandths / 1000), hundredths / 100];
      expect(Math.abs(power(base, exponent) / base ** exponent - 1)).toBeLessThan(2e-14);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('is exact at the reference temperature, and ends on any input', () => {
  expect([1, 0, Infinity, NaN, -1].map((base) => power(base, 0.77))).toEqual([
    1,
    0,
    Infinity,
    NaN,
    NaN,
  ]);
});
