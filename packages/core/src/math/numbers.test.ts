import { expect, test } from 'vitest';
import { printBytes, printCount, printNumber, printPlain, printQuantity } from './numbers.ts';

test.for([
  [0.0125, 'm', 0, '12.5 mm'],
  [1.37e19, 'm⁻³', NaN, '1.37×10¹⁹ m⁻³'],
  [1.139e-3, 'N', 3.7e-6, '1.1390 ± 0.0037 mN'],
  [-1.73e-7, 'N', 5e-6, '−0.2 ± 5.0 µN'],
  [1.111e20, 'm⁻³', 1.2e18, '(1.111 ± 0.012)×10²⁰ m⁻³'],
  [NaN, 'K', 0, '–'],
] as const)('%d %s with an error of %d is %s', ([value, unit, error, text]) => {
  expect(printQuantity(value, unit, error)).toBe(text);
});

test.each([
  [273, '273'],
  [-0.022517, '−0.02252'],
  [1.37e19, '1.37×10¹⁹'],
  [-1e-4, '−1×10⁻⁴'],
  [99999.9, '10⁵'],
])('prints %d as %s', (value, text) => {
  expect(printNumber(value)).toBe(text);
});

test('plain numbers turn to exponents only outside 0.001 to 100,000, after rounding', () => {
  const values = [0, -273.15, 9.9996e-4, -9.9e-4, 99_949, 99_951];
  expect(values.map((value) => printPlain(value)).join(' ')).toBe(
    '0 -273 0.001 -9.9e-4 99900 1e+5',
  );
});

test('counts are grouped, and bytes take a unit', () => {
  expect([999.6, 21_000_000].map(printCount)).toEqual(['1,000', '21,000,000']);
  expect([1.234e8, 4.06e9].map(printBytes)).toEqual(['120 MB', '4.1 GB']);
});
