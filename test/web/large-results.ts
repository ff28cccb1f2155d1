/** The results that make the largest report, without a run: a million cells of noise, in the gas with the most fields. */
import { parkMiller } from '../../packages/core/src/math/park-miller.test-support.ts';
import { MOST_SPECIES } from '../../assembly/layout/gas.ts';
import { parseCase } from '../../packages/core/src/case/parse.ts';
import { sampleResults } from '../../packages/core/src/output/results.fixture.ts';
import { quantitiesOf } from '../../packages/core/src/results/columns.ts';
import { type Declarations, FIELDS, LOADS } from '../../packages/core/src/results/quantities.ts';
import type { Case } from '../../packages/core/src/case/types.ts';
import type { Fields, Loads, Results } from '../../packages/core/src/results/types.ts';

/** A sphere of this radius has two triangles for each of so many steps along each of its angles. */
const SPHERE = { radius: 0.25, steps: 224 };

function mixture(): Case['gas'] {
  const names = Array.from({ length: MOST_SPECIES }, (_, at) => `S${at}`);
  const each = <Value>(value: Value) => Object.fromEntries(names.map((name) => [name, value]));
  const plain = {
    domain: { x: [0, 1], cells: [1] },
    boundaries: { xMin: 'vacuum', xMax: 'vacuum' },
  };
  return parseCase({
    ...plain,
    gas: { mixture: each(1 / MOST_SPECIES), species: each('N2') },
    initial: { numberDensity: 1e20, temperature: 300 },
    particles: { perCell: 10 },
    time: { step: 1e-4, steps: 1 },
  }).gas;
}

/** Every column is noise from 1 to 2. Its errors are small, so that nothing is averaged or left out. */
function noise(table: Declarations, spec: Case, rows: number): Record<string, Float64Array> {
  const random = parkMiller(1);
  const values = new Float64Array(rows + 100).map(() => 1 + random());
  const errors = values.map(() => 0.001 + 0.01 * random()).subarray(0, rows);
  return Object.fromEntries(
    quantitiesOf(table, spec).flatMap(({ name }, at) => [
      [name, values.subarray(at, at + rows)],
      [`${name}_se`, errors],
    ]),
  );
}

function withSphere(results: Results): void {
  const { radius, steps } = SPHERE;
  const point = (down: number, round: number): number[] => {
    const [polar, azimuth] = [(Math.PI * (down + 1)) / (steps + 2), (2 * Math.PI * round) / steps];
    const across = Math.sin(polar);
    return [across * Math.cos(azimuth), across * Math.sin(azimuth), Math.cos(polar)];
  };
  const triangles = Array.from({ length: 2 * steps ** 2 }, (_, at) => {
    const [down, round, half] = [Math.floor(at / 2 / steps), (at >> 1) % steps, at % 2];
    const last = half ? point(down, round + 1) : point(down + 1, round);
    return [point(down, round), point(down + 1, round + 1), last];
  });
  const along = (axis: number, length: number) =>
    Float64Array.from(triangles, ([a, b, c]) => (length * (a[axis] + b[axis] + c[axis])) / 3);
  results.loads = {
    ...noise(LOADS, results.summary.case, triangles.length),
    ...{ x: along(0, radius), y: along(1, radius), z: along(2, radius) },
    ...{ nx: along(0, 1), ny: along(1, 1), nz: along(2, 1) },
    surface: triangles.map(() => results.loads.surface[0]),
  } as Loads;
  results.shapes.corners = Float64Array.from(triangles.flat(2), (at) => radius * at);
  results.shapes.cornerStart = new Int32Array(triangles.length + 1).map((_, at) => 3 * at);
}

/** @param cells Along each axis. In 3D, the body is a sphere of 100,352 triangles. */
export function largeResults(cells: number[]): Results {
  const results = sampleResults(cells.length, { cells: 2 });
  const { case: spec } = results.summary;
  spec.gas = mixture();
  spec.domain.cells = cells;
  const count = cells.reduce((product, along) => product * along);
  const boxes = (results.shapes.cellBoxes = new Float64Array(6 * count));
  for (let cell = 0; cell < count; cell++) {
    for (let axis = 0, rest = cell; axis < cells.length; rest = Math.floor(rest / cells[axis++])) {
      boxes[6 * cell + axis] = (2 * (rest % cells[axis])) / cells[axis] - 1;
      boxes[6 * cell + 3 + axis] = (2 * ((rest % cells[axis]) + 1)) / cells[axis] - 1;
    }
  }
  results.fields = noise(FIELDS, spec, count) as Fields;
  if (cells.length === 3) withSphere(results);
  return results;
}
