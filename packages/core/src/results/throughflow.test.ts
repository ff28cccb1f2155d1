import { Tally, TALLY_RESOLUTION } from '@rarefy/kernels/layout';
import { expect, test } from 'vitest';
import { Zone } from './probes.ts';
import { errorByBalance, flowSizes } from './throughflow.ts';
import { findTransient } from './transients.ts';

const opening = (net: number, error: number, gross = 0) => ({ net, error, gross });

test('flows that are lost in noise count as zero where the others balance', () => {
  expect(flowSizes([opening(1, 1, 500), opening(-2, 1, 400)])).toEqual([500, 400]);
  const stream = [opening(100, 1, 110), opening(-101, 1), opening(1, 1, 300)];
  expect(flowSizes(stream)).toEqual([100, 101, 300]);
});

test('a flow that another opening shows is not taken for zero', () => {
  expect(flowSizes([opening(-3, 9, 5000), opening(-10, 1, 20)])).toEqual([10, 10]);
  const branched = [opening(3, 20, 5000), opening(20, 1, 30), opening(-50, 1)];
  expect(flowSizes(branched)).toEqual([30, 20, 50]);
  expect(errorByBalance(branched, 0)).toBeCloseTo(Math.SQRT2 / 30, 12);
});

test('two particles that leave into vacuum show a flow', () => {
  expect(flowSizes([opening(30, 90, 5000), opening(-2, 1.4)])).toEqual([2, 2]);
});

test('a face that hardly anything reaches is measured against the throughflow', () => {
  const sizes = flowSizes([
    opening(1000, 5, 1000),
    opening(-998, 5),
    opening(-2, 1.4),
    opening(0, 0),
  ]);
  expect(sizes).toEqual([1000, 998, 100, 100]);
});

/** Blocks of a domain with 10⁶ particles and two openings. Flows are particles out in a step. */
function transientOf(state: (time: number) => { flows: number[]; gained?: number }) {
  const blocks = Array.from({ length: 12 }, (_, block) => {
    const { flows, gained = 0 } = state(block / 12);
    const values = new Float32Array(2 * Tally.Size + Zone.Size);
    flows.forEach((flow, at) => (values[at * Tally.Size] = 100 * flow * TALLY_RESOLUTION));
    for (const field of [Zone.Particles, Zone.Mass]) {
      values[2 * Tally.Size + field] = 100 * (1e6 + gained);
    }
    return { steps: 100, values };
  });
  const surfaces = [
    { name: 'xMin', isOpen: true, letsIn: true },
    { name: 'xMax', isOpen: true, letsIn: false },
  ];
  return findTransient([], blocks, surfaces, 0.01)?.what;
}

test('a flow is not steady while an outflow grows, or while gas gathers', () => {
  expect(transientOf(() => ({ flows: [-100, 100] }))).toBeUndefined();
  expect(transientOf((time) => ({ flows: [-100, 98 + 4 * time] }))).toBe(
    'the mass flow through xMax',
  );
  // In 1,200 steps the mass grows by 1.2 %, but that is a tenth of the throughflow.
  expect(transientOf((time) => ({ flows: [-100, 90], gained: 12_000 * time }))).toBe(
    'the mass of the gas',
  );
});
