/**
 * A cell's image in a mirror. The velocity across the mirror turns round, and θ and the rest do not,
 * but for the swirl at a radial one: no stress acts there, so the image has the cell's angular velocity.
 */
import { f32s, i32s } from '../base/platform';
import { toMetres } from '../geometry/lattice';
import { Link, Table } from '../layout/index';

/** The swirl of the image at the end of a radial link, over the cell's. Beyond the axis it is −1. */
export function swirlOfImage(cell: i32, link: i32): f64 {
  const radius = toMetres(1, i32s(Table.Centres)[3 * cell + 1]);
  return 1 + f32s(Table.Links)[link * Link.Size + Link.Offset + 1] / radius;
}
