/**
 * A particle that nears the axis becomes several alike. They move as one, which turns some of the
 * gas's heat into sound, and leaves the cells on the axis cool and dense, by up to 0.55/N.
 */
import type { Case } from '../case/types.ts';
import { soundSpeed } from '../gas/heat.ts';
import type { Mesh } from '../mesh/types.ts';
import { compositionAt } from './compound.ts';
import type { Fields } from './types.ts';
import { isDsmcCell } from './warnings.ts';

/** With fewer, that passes 2 %. */
const FEWEST = 28;
/** Of the gas on the axis. */
const NOTABLE_SHARE = 0.25;

export function axisWarnings({ gas, solver }: Case, { grid }: Mesh, fields: Fields): string[] {
  if (!grid.axisymmetric || grid.min[1] > 0 || solver.method === 'dsmc') return [];
  const { y, n, volume, particles, cellOverMfp, ux, T } = fields;
  let [onAxis, spoilt] = [0, 0];
  for (let cell = 0; cell < y.length; cell++) {
    if (y[cell] > grid.cellSize[1]) continue;
    onAxis += n[cell] * volume[cell];
    // Free molecules are not affected, and a supersonic stream renews the gas before it cools.
    const isSlow = Math.abs(ux[cell]) < soundSpeed(gas, T[cell], compositionAt(gas, fields, cell));
    if (particles[cell] < FEWEST && cellOverMfp[cell] > 0.05 && isSlow && !isDsmcCell(fields, cell))
      spoilt += n[cell] * volume[cell];
  }
  if (!(spoilt > NOTABLE_SHARE * onAxis)) return [];
  return [
    `${Math.round((100 * spoilt) / onAxis)} % of the gas on the axis is in cells of under ${FEWEST} ` +
      'particles, where it may be over 2 % too cool and too dense. Use more particles or fewer cells.',
  ];
}
