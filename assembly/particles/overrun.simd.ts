/**
 * A cell's last vector can reach into the next cell's particles. A loop that stores whole vectors
 * saves those particles first and puts them back after, which is cheaper than masking every store.
 */
import { particleAt, VECTOR } from '../base/lanes.simd';
import { Table } from '../layout/index';

const SAVED = memory.data(Table.Spare * 16, 16);

function savedAt(table: Table, axis: i32): usize {
  return SAVED + usize(table + axis) * VECTOR;
}

function beyond(table: Table, axis: i32, end: i32): usize {
  return particleAt(table + axis, end);
}

export function saveOverrun(table: Table, components: i32, end: i32): void {
  v128.store(savedAt(table, 0), v128.load(beyond(table, 0, end)));
  if (components > 1) v128.store(savedAt(table, 1), v128.load(beyond(table, 1, end)));
  if (components > 2) v128.store(savedAt(table, 2), v128.load(beyond(table, 2, end)));
}

export function restoreOverrun(table: Table, components: i32, end: i32): void {
  v128.store(beyond(table, 0, end), v128.load(savedAt(table, 0)));
  if (components > 1) v128.store(beyond(table, 1, end), v128.load(savedAt(table, 1)));
  if (components > 2) v128.store(beyond(table, 2, end), v128.load(savedAt(table, 2)));
}
