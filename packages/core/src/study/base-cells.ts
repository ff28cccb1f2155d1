/** Runs refine differently, so they are compared on the cells that all share: the base grid. */
import { CaseError } from '../case/error.ts';
import type { Domain, Range } from '../case/types.ts';
import type { Columns } from '../results/quantities.ts';
import type { Fields } from '../results/types.ts';
import { STUDIED, type StudiedField } from './studied.ts';

function rangeOf(domain: Domain, axis: number): Range {
  return [domain.x, domain.y, domain.z][axis] ?? [0, 0];
}

export function baseCellCount({ cells }: Domain): number {
  return cells.reduce((product, count) => product * count);
}

/** The base cell that holds a point, with x running fastest; -1 outside the domain. */
export function baseCellAt(domain: Domain, point: readonly number[]): number {
  let cell = 0;
  for (let axis = domain.cells.length - 1; axis >= 0; axis--) {
    const [[min, max], count] = [rangeOf(domain, axis), domain.cells[axis]];
    if (point[axis] < min || point[axis] > max) return -1;
    const index = Math.floor((count * (point[axis] - min)) / (max - min));
    cell = cell * count + Math.min(count - 1, index);
  }
  return cell;
}

/** One coordinate of the centre of every base cell. */
export function baseCellCentres(domain: Domain, axis: number): Float64Array {
  const [[min, max], count] = [rangeOf(domain, axis), domain.cells[axis]];
  const stride = domain.cells.slice(0, axis).reduce((product, cells) => product * cells, 1);
  return new Float64Array(baseCellCount(domain)).map(
    (_, cell) => min + (((Math.floor(cell / stride) % count) + 0.5) * (max - min)) / count,
  );
}

/** The weighted mean of the values within each base cell; NaN where there are none. */
export function baseCellMeans(
  domain: Domain,
  coordinates: readonly ArrayLike<number>[],
  values: ArrayLike<number>,
  weights?: ArrayLike<number>,
): Float64Array {
  const sums = new Float64Array(baseCellCount(domain));
  const totals = new Float64Array(sums.length);
  for (let row = 0; row < values.length; row++) {
    const cell = baseCellAt(
      domain,
      coordinates.map((column) => column[row]),
    );
    if (cell < 0) continue;
    const weight = weights ? weights[row] : 1;
    sums[cell] += weight * values[row];
    totals[cell] += weight;
  }
  return sums.map((sum, cell) => sum / totals[cell]);
}

export function onBaseCells(domain: Domain, fields: Fields, field: StudiedField): Float64Array {
  const { x, y, z, n, volume } = fields;
  const values = (fields as Partial<Columns>)[field];
  if (!values) throw new CaseError([{ key: [], message: `has no field ${field}; study another` }]);
  const weights = STUDIED[field].perMolecule ? volume.map((size, cell) => size * n[cell]) : volume;
  return baseCellMeans(domain, [x, y, z], values, weights);
}
