/** The records of the donors of four particles, turned so that each field is a vector. */
import { row, spread, transpose } from '../../base/lanes.simd';
import { addressOf, F32s, f32s, newF32s } from '../../base/platform';
import { Local, Table, Target } from '../../layout/index';
import { target } from './plan';

const targets = newF32s(4 * Target.Size);
const locals = newF32s(4 * Local.Size);

function donorOf(offset: usize, lane: usize): i32 {
  return load<i32>(addressOf(Table.Donors) + offset + 4 * lane);
}

/** Transposes four fields. `offset` is that of the first particle in Table.Donors, in bytes. */
function gather(table: Table, size: i32, field: i32, offset: usize, out: F32s): void {
  const a = row(f32s(table), donorOf(offset, 0) * size + field);
  const b = row(f32s(table), donorOf(offset, 1) * size + field);
  const c = row(f32s(table), donorOf(offset, 2) * size + field);
  const d = row(f32s(table), donorOf(offset, 3) * size + field);
  transpose(a, b, c, d, out, field);
}

/** Gathers the four fields of the targets from this one on. */
export function gatherTargets(field: i32, offset: usize): void {
  gather(Table.Targets, Target.Size, field, offset, targets);
}

export function gatherLocals(offset: usize): void {
  gather(Table.Locals, Local.Size, 0, offset, locals);
}

/** A field of the gathered targets, or else of the cell's own. */
export function ofTarget(field: i32, gathered: bool): v128 {
  return gathered ? row(targets, 4 * field) : spread(target, field);
}

export function ofDonor(field: i32): v128 {
  return row(locals, 4 * field);
}
