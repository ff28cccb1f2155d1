import { expect, test } from 'vitest';
import { printQuantity } from './quantity.ts';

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
