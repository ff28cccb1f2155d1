import { expect, test } from 'vitest';
import { collisionRate, thermalSpeed } from '../gas/properties.ts';
import { parseCase } from './parse.ts';
import { errorsOf, SAMPLE } from './sample.test-support.ts';
import { expectedParticles } from './size.ts';
import type { Case } from './types.ts';

const chosen = (...set: string[]): Case =>
  parseCase(SAMPLE, { set: ['particles=null', 'time={ end: 1 }', ...set] });

/** The sample's cells are 0.1 m wide, and its hottest wall is at 400 K. */
const crossings = ({ gas, time, initial }: Case): number =>
  ((initial.velocity[0] + thermalSpeed(gas, 400)) * time.step) / 0.1;

test('the step lets a particle cross up to half a cell, and is the same for auto', () => {
  for (const speed of [0, 3000]) {
    const spec = chosen(`initial.velocity=[${speed}, 0, 0]`);
    expect(crossings(spec)).toBeLessThanOrEqual(0.5);
    expect(crossings(spec)).toBeGreaterThan(0.25);
  }
  expect(chosen('time.step=Auto')).toEqual(chosen());
});

test('the step shrinks for DSMC, for refined cells and for a short run', () => {
  const { gas, time } = chosen('solver.method=dsmc');
  expect(time.step * collisionRate(gas, 1e21, 400)).toBeLessThanOrEqual(0.25);
  expect(chosen('domain.refine.levels=3').time.step).toBeLessThan(chosen().time.step / 2);
  expect(chosen('time.end=1 ms').time.step).toBe(2e-5);
});

test('small meshes get many particles a cell, and large ones few', () => {
  const closed = (cells: string): Case =>
    chosen('boundaries.xMin=symmetry', 'boundaries.xMax=symmetry', `domain.cells=${cells}`);
  expect(closed('[10, 5]').particles).toEqual({ perCell: 1000, weighting: 'adaptive' });
  expect(closed('[100, 50]').particles).toEqual({ perCell: 100, weighting: 'adaptive' });
  expect(closed('[1000, 500]').particles).toEqual({ perCell: 20, weighting: 'adaptive' });
});

test('a plain stream needs no pilot run, and one that is stopped, drained or fed denser gas does', () => {
  const stream = ['bodies=[]', 'boundaries.yMin=inflow', 'initial.velocity=[900, 0, 0]'];
  expect(chosen(...stream).particles).toEqual({ perCell: 1000, weighting: 'adaptive' });
  for (const change of [
    'boundaries.xMax=symmetry',
    'boundaries.yMin=vacuum',
    'boundaries.xMin={ type: inflow, numberDensity: 1e25 }',
  ]) {
    const spec = chosen(...stream, change);
    expect(spec.particles).toEqual({ weight: 'auto', weighting: 'adaptive' });
    expect(expectedParticles(spec)).toBe(50_000);
    expect(parseCase(JSON.stringify(spec))).toEqual(spec);
  }
});

test('a tolerance brings averaging with it, and needs a wall or an opening', () => {
  expect(chosen('time.tolerance=1 %').time).toMatchObject({ averageFrom: 'auto', tolerance: 0.01 });
  const set = ['time.tolerance=0.01', 'bodies=[]', 'boundaries.yMin=vacuum'];
  expect(errorsOf(SAMPLE, { set })).toEqual([]);
  set.push('boundaries={ xMin: periodic, xMax: periodic, yMin: symmetry, yMax: symmetry }');
  expect(errorsOf(SAMPLE, { set })).toEqual([expect.stringContaining('this case has none')]);
});
