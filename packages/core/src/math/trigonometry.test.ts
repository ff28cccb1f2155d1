import { expect, test } from 'vitest';
import { cosTurns, sinTurns } from './trigonometry.ts';

test('sine and cosine agree with the engine to rounding', () => {
  for (let turns = -2; turns < 2; turns += 0.00137) {
    expect(Math.abs(sinTurns(turns) - Math.sin(2 * Math.PI * turns))).toBeLessThan(3e-15);
    expect(Math.abs(cosTurns(turns) - Math.cos(2 * Math.PI * turns))).toBeLessThan(3e-15);
  }
});

test('quarter turns are exact', () => {
  const quarters = [-0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1e6 + 0.25];
  expect(quarters.map(sinTurns)).toEqual([0, -1, 0, 1, 0, -1, 0, 1]);
  expect(quarters.map(cosTurns)).toEqual([-1, 0, 1, 0, -1, 0, 1, 0]);
});
