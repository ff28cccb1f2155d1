import { Tally } from '@rarefy/kernels/layout';
import { expect, test } from 'vitest';
import { gaussians } from '../statistics/gaussians.test-support.ts';
import { type ProbeBlock, Zone } from './probes.ts';
import { findTransient } from './transients.ts';

const PARTICLES = 18_000;
const BLOCKS = 22;
const RUNS = 1000;
const WALL = { name: 'wall', isOpen: false, letsIn: false };

/**
 * The share of runs that are said to drift. A pumped vessel holds Poisson's number of particles, and
 * forgets it in a ninth of the run. The force on its wall goes with that number, and has noise of its own.
 *
 * @param rise Of the gas and of the force alone, from the start to the end.
 */
function alarms(rise: { gas: number; force: number }): number {
  const gaussian = gaussians(3);
  const kept = Math.exp(-9 / BLOCKS);
  const runs = Array.from({ length: RUNS }, () => {
    let excess = gaussian();
    const blocks = Array.from({ length: BLOCKS }, (_, block): ProbeBlock => {
      excess = kept * excess + Math.sqrt(1 - kept * kept) * gaussian();
      const held = PARTICLES * (1 + (rise.gas * block) / BLOCKS) + Math.sqrt(PARTICLES) * excess;
      const values = new Float32Array(Tally.Size + Zone.Size);
      values[Tally.Momentum] = held * (1 + (rise.force * block) / BLOCKS + 0.002 * gaussian());
      for (const field of [Zone.Particles, Zone.Mass, Zone.Energy])
        values[Tally.Size + field] = held;
      return { steps: 1, values };
    });
    return findTransient([], blocks, [WALL]);
  });
  return runs.filter(Boolean).length / RUNS;
}

test('a load that only follows the chance content of a vessel is seldom said to drift', () => {
  expect(alarms({ gas: 0, force: 0 })).toBeLessThan(0.015);
});

test('a vessel that still fills is, and so is a load that changes by itself', () => {
  expect(alarms({ gas: 0.06, force: 0 })).toBeGreaterThan(0.9);
  expect(alarms({ gas: 0, force: 0.06 })).toBeGreaterThan(0.9);
});
