import { describe, expect, test } from 'vitest';
import { describeChoices } from './choices.ts';
import { parseCase } from './parse.ts';

const CASE = `
gas: argon
domain: { x: [0, 1], y: [0, 0.5], cells: [20, 10] }
initial: { numberDensity: 1e20, temperature: 300, velocity: [2000, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: { type: wall, temperature: 300 }, yMax: inflow }
time: { end: 1, tolerance: 1 % }
`;

const chosen = (...set: string[]) => parseCase(CASE, { set });

describe('defaults', () => {
  test.each([
    [[], true, true],
    [['time.tolerance=null', 'time.averageFrom=auto'], true, true],
    [['particles.weight=auto'], true, true],
    [['particles.count=1000'], true, false],
    [['particles.weighting=uniform'], true, false],
    [['particles={ perCell: 10, weighting: adaptive }'], true, true],
    [['time.step=1e-5'], false, true],
    [['time.local=false'], false, true],
    [['time.averageFrom=0.1'], false, true],
    [['time.tolerance=null'], false, true],
    [['output.every=0.1'], false, true],
    [['acceleration=[10, 0, 0]'], false, true],
    [['boundaries.yMin.temperature=300 + t'], false, true],
  ])('with %j, local steps are %s and adaptive weights %s', (set, isLocal, isAdaptive) => {
    const spec = chosen(...set);
    expect(spec.time.local ?? false).toBe(isLocal);
    expect(spec.particles.weighting === 'adaptive').toBe(isAdaptive);
    expect(parseCase(JSON.stringify(spec))).toEqual(spec);
  });

  test('a case that sets its step and its particles gets nothing more', () => {
    const spec = chosen('time.step=1e-5', 'particles.count=1000');
    expect(spec.particles).toStrictEqual({ count: 1000 });
    expect(spec.time).toStrictEqual({ step: 1e-5, end: 1, tolerance: 0.01, averageFrom: 'auto' });
    expect(Object.values(describeChoices(spec))).toEqual(['no', 'uniform', 'at full resolution']);
  });
});

test('a step that hardly any cell could take is halved, unless the case counts its steps', () => {
  const suited = chosen().time.step;
  const given = ['time.local=true', `time.step=${12 * suited}`];
  expect(chosen(...given).time.step).toBeCloseTo(1.5 * suited, 12);
  expect(chosen(...given, 'time.steps=100').time.step).toBe(12 * suited);
});

test.each([
  [
    ['time.local=true', 'time.tolerance=null'],
    /time.local: is for steady flows.*give time.averageFrom/,
  ],
  [['time.local=true', 'boundaries.yMin.temperature=300 + t'], /time.local: .*a wall changes/],
  [['time.local=true', 'acceleration=[10, 0, 0]'], /time.local: .*remove the acceleration/],
  [['time.coarseUntil=0.1', 'time.averageFrom=0.1'], /time.coarseUntil: must come before/],
  [['time.coarseUntil=0.1', 'time.step=1e-5', 'particles.count=10'], /time.coarseUntil: needs/],
  [['particles.weighting=adaptiv'], /particles.weighting: .*adaptive/],
  [['particles={}'], /particles: needs one of/],
])('%j is refused', (set, message) => expect(() => chosen(...set)).toThrow(message));
