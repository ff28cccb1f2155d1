/** What makes a picture readable: its scale, its lines, and its patches. */
import { expect, it } from 'vitest';
import { parkMiller } from '../math/park-miller.test-support.ts';
import { printMeasured } from '../math/numbers.ts';
import type { Fields, Loads } from '../results/types.ts';
import { overPatches } from './patches.ts';
import { calm } from './plot/calm.ts';
import { contourLines } from './plot/contours.ts';
import { streamlines } from './plot/streamlines.ts';
import { quietCount } from './plot/thin.ts';
import { withoutNoise } from './trust.ts';

const SIDE = 60;
const picture = {
  width: SIDE,
  height: SIDE,
  rows: Int32Array.from({ length: SIDE * SIDE }, (_, at) => at),
};
/** A field over the square from −1 to 1, with y upwards. */
const field = (value: (x: number, y: number) => number) =>
  Float64Array.from(picture.rows, (at) =>
    value((2 * (at % SIDE) + 1) / SIDE - 1, 1 - (2 * Math.floor(at / SIDE) + 1) / SIDE),
  );
const radiusOf = ([x, y]: number[]) => Math.hypot(2 * x - 1, 2 * y - 1);

it('draws a contour where the field has its level, and not along what has no value', () => {
  const lines = contourLines(
    picture,
    field((x, y) => (x < -0.3 ? NaN : Math.hypot(x, y))),
    [0.6],
  );
  expect(lines.flat().length).toBeGreaterThan(100);
  for (const point of lines.flat()) {
    expect(Math.abs(radiusOf(point) - 0.6)).toBeLessThan(0.02);
    expect(point[0]).toBeGreaterThan(0.34);
  }
});

it('draws no contours through noise', () => {
  expect(contourLines(picture, field(parkMiller(1)), [0.5])).toEqual([]);
});

it('draws a contour only where the field slopes by more than its errors', () => {
  const ramp = field((x) => x);
  const withErrors = (error: number) =>
    contourLines(
      picture,
      ramp,
      [0.1],
      field(() => error),
    );
  // Within two cells either way, the ramp changes by 0.13.
  expect([withErrors(0.02).length, withErrors(0.1).length]).toEqual([1, 0]);
});

it('calms and hatches noisy cells, and leaves the trusted ones as they are', () => {
  const noisy = field((x) => x).map((x, at) => (x < 0 ? NaN : 100 * (at % 2)));
  const pixels = Uint8Array.from(noisy, (level) => (Number.isNaN(level) ? 127 : level));
  calm(pixels, picture, noisy, 130);
  expect(new Set(pixels.filter((_, at) => at % SIDE < SIDE / 2))).toEqual(new Set([127]));
  const inner = [...pixels.subarray(20 * SIDE + 40, 20 * SIDE + 52)];
  expect(inner.filter((place) => place >= 130)).toHaveLength(3);
  for (const place of inner)
    expect(Math.abs((place < 130 ? place : 2 * (place - 130)) - 50)).toBeLessThan(6);
});

it('joins the points of a curve until its errors are 4 % of its range', () => {
  const all = (value: number) => new Float64Array(120).fill(value);
  const counts = [0.03, 0.05, 1].map((error) => quietCount(all(1), all(error), 120, all(1)));
  expect(counts).toEqual([120, 60, 30]);
});

it('follows a vortex round in circles, the way that it turns, on a stretched picture', () => {
  const lines = streamlines(picture, [field((_, y) => -5 * y), field((x) => x)], [10, 2]);
  expect(lines.length).toBeGreaterThan(4);
  for (const line of lines) {
    const radii = line.map(radiusOf);
    expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.03);
    const [[x0, y0], [x1, y1]] = line;
    expect((x0 - 0.5) * (y1 - y0) - (y0 - 0.5) * (x1 - x0)).toBeLessThan(0);
  }
});

it('leaves a noisy cell and a lone particle out of a scale, but not a well-known peak', () => {
  const all = (value: number) => new Float64Array(200).fill(value);
  const fields = { n: all(1), n_se: all(0.01), T: all(1), T_se: all(0.01), particles: all(1) };
  const values = all(0).map((_, cell) => (cell < 3 ? 7000 : 1 + cell / 100));
  fields.n_se[0] = 1;
  fields.particles[2] = 50;
  expect([...withoutNoise(fields as unknown as Fields, values).subarray(0, 4)]).toEqual([
    NaN,
    NaN,
    7000,
    1.03,
  ]);
});

it('averages loads over patches until they are quiet, and keeps their total and the two sides of a sheet', () => {
  const elements = [...Array(2 * 128 * 128).keys()];
  const column = (value: (element: number) => number) => Float64Array.from(elements, value);
  const [zeros, ones] = [0, 1].map((value) => column(() => value));
  const side = (element: number) => (element % 2 ? 1 : -1);
  const loads = {
    ...{
      surface: elements.map(() => 'sheet'),
      area: ones,
      z: zeros,
      nx: zeros,
      ny: zeros,
      nz: column(side),
    },
    ...{ x: column((at) => (at >> 1) % 128), y: column((at) => at >> 8) },
    ...{
      incidentFlux: ones,
      incidentFlux_se: column(() => 0.09),
      shearX: zeros,
      shearY: zeros,
      shearZ: zeros,
    },
    ...{ heatFlux: column(side), pressure: column((at) => 2 * ((at >> 1) % 2)) },
  } as Loads;
  const { loads: patched, remark } = overPatches(loads, elements);
  // 36 elements bring 9 % down to 1.5 %.
  expect(Number(/([\d.]+) m across/.exec(remark!)![1])).toBeCloseTo(7, -0.5);
  expect(patched.heatFlux).toEqual(loads.heatFlux);
  expect(patched.pressure.reduce((sum, own) => sum + own) / elements.length).toBeCloseTo(1, 9);
  expect(patched.pressure[2 * (128 * 60 + 60)]).toBeCloseTo(1, 0);
});

it('joins a sliver to the patch beside it, unless it faces another way', () => {
  const column = (...values: number[]) => Float64Array.from(values);
  const zeros = column(0, 0, 0, 0, 0);
  // Without errors, patches are a sixteenth of the surface across, which is 1 here.
  const loads = {
    ...{ surface: Array<string>(5).fill('a'), area: column(0.45, 0.45, 0.1, 0.1, 1) },
    ...{ x: column(0, 0.9, 1.1, 1.1, 16), y: zeros, z: zeros },
    ...{ nx: zeros, ny: column(0, 0, 0, 1, 0), nz: column(1, 1, 1, 0, 1) },
    ...{ pressure: column(0, 0, 10, 7, 3), heatFlux: zeros },
    ...{ shearX: zeros, shearY: zeros, shearZ: zeros },
  } as Loads;
  const { pressure } = overPatches(loads, [0, 1, 2, 3, 4]).loads;
  expect([...pressure].map((mean) => Number(mean.toFixed(9)))).toEqual([1, 1, 1, 7, 3]);
});

it.each([
  [2.14637, 0.0084, '2.146 ± 0.008'],
  [-16.52013, 0.0261, '−16.520 ± 0.026'],
  [2.9137e-5, 3.2e-7, '(2.91 ± 0.03)×10⁻⁵'],
  [68123, 960, '68100 ± 1000'],
  [-1e-12, 5e-9, '(0 ± 5)×10⁻⁹'],
  [0.123456, 0, '0.1235'],
])('prints %d ± %d with the digits that the error leaves', (value, error, text) =>
  expect(printMeasured(value, error)).toBe(text),
);
