/** A cell's least-squares slopes. Here the four lanes are the `Local` fields: ux, uy, uz and θ. */
import { all, mad, minus, row, setRow, spread, times } from '../base/lanes.simd';
import { AXISYMMETRIC, DIMENSION, f32s, i32s } from '../base/platform';
import { Link, Local, Table } from '../layout/index';
import { swirlOfImage } from './mirror';
import { profile, slopeOf } from './profile';

/** The fields of the cell's image in a mirror across this axis, as `mirror.ts` describes. */
function mirrored(fields: v128, axis: i32, cell: i32, link: i32): v128 {
  const image = v128.xor(fields, i32x4.shl(i32x4.eq(i32x4(0, 1, 2, -1), i32x4.splat(axis)), 31));
  if (!AXISYMMETRIC || axis != 1) return image;
  return times(image, f32x4.replace_lane(all(1), 2, f32(swirlOfImage(cell, link))));
}

/** Sets Profile.Slope to the gradient, per metre, of the cell's fields. */
export function sumLinks(cell: i32): void {
  const locals = f32s(Table.Locals);
  const links = f32s(Table.Links);
  const own = row(locals, cell * Local.Size);
  let alongX = all(0);
  let alongY = all(0);
  let alongZ = all(0);
  const end = i32s(Table.LinkStart)[cell + 1];
  for (let link = i32s(Table.LinkStart)[cell]; link < end; link++) {
    const other = i32s(Table.LinkCell)[link];
    if (other >= 0 && i32s(Table.Locals)[other * Local.Size + Local.Theta] == 0) continue;
    const change = minus(
      other < 0 ? mirrored(own, -1 - other, cell, link) : row(locals, other * Local.Size),
      own,
    );
    const weight = link * Link.Size + Link.Weight;
    alongX = mad(spread(links, weight), change, alongX);
    if (DIMENSION > 1) alongY = mad(spread(links, weight + 1), change, alongY);
    if (DIMENSION > 2) alongZ = mad(spread(links, weight + 2), change, alongZ);
  }
  setRow(profile, slopeOf(0), alongX);
  if (DIMENSION > 1) setRow(profile, slopeOf(1), alongY);
  if (DIMENSION > 2) setRow(profile, slopeOf(2), alongZ);
}
