import { AXISYMMETRIC, DIMENSION, f32s, i32s } from '../base/platform';
import { Link, Local, Table } from '../layout/index';
import { swirlOfImage } from './mirror';
import { profile, slopeOf } from './profile';

function addChange(link: i32, field: i32, change: f64): void {
  const links = f32s(Table.Links);
  const weight = link * Link.Size + Link.Weight;
  profile[slopeOf(0) + field] += links[weight] * change;
  if (DIMENSION > 1) profile[slopeOf(1) + field] += links[weight + 1] * change;
  if (DIMENSION > 2) profile[slopeOf(2) + field] += links[weight + 2] * change;
}

export function sumLinks(cell: i32): void {
  const locals = f32s(Table.Locals);
  const own = cell * Local.Size;
  for (let at = slopeOf(0); at < slopeOf(DIMENSION); at++) profile[at] = 0;
  const end = i32s(Table.LinkStart)[cell + 1];
  for (let link = i32s(Table.LinkStart)[cell]; link < end; link++) {
    const other = i32s(Table.LinkCell)[link];
    if (other < 0) {
      const axis = -1 - other;
      addChange(link, axis, -2 * locals[own + axis]);
      if (AXISYMMETRIC && axis == 1) {
        addChange(link, 2, (swirlOfImage(cell, link) - 1) * locals[own + 2]);
      }
    } else if (locals[other * Local.Size + Local.Theta] > 0) {
      for (let field = 0; field < Local.Size; field++) {
        addChange(link, field, locals[other * Local.Size + field] - locals[own + field]);
      }
    }
  }
}
