/**
 * Brings what a list of cells will read into the cache. WebAssembly has no prefetch, so these are plain
 * reads. In such short loops many are under way at once, whereas a batch would wait for each in turn.
 */
import { DIMENSION, I32s, i32s, newI32s } from '../../base/platform';
import { Box, Link, Local, Moment, POSITION, Table, VELOCITY } from '../../layout/index';
import { MOST_BATCHED } from './limits';

/** The words in a line of the cache. */
const LINE = 16;

/** Takes what is read, so that no compiler drops the reads. */
const sink = newI32s(1);

function fetchRecords(cell: i32): i32 {
  const place = i32s(Table.Centres)[3 * cell] | i32s(Table.CellBox)[cell * Box.Size];
  return place | i32s(Table.LinkStart)[cell] | i32s(Table.Moments)[2 * cell * Moment.Size];
}

function fetchLinks(cell: i32): i32 {
  const links = i32s(Table.Links);
  const others = i32s(Table.LinkCell);
  const locals = i32s(Table.Locals);
  const end = i32s(Table.LinkStart)[cell + 1];
  let words = 0;
  for (let link = i32s(Table.LinkStart)[cell]; link < end; link++) {
    words |= links[link * Link.Size + Link.Weight] | locals[max(others[link], 0) * Local.Size];
  }
  return words;
}

function fetchParticle(index: i32): i32 {
  let words = i32s(VELOCITY)[index] | i32s(VELOCITY + 1)[index] | i32s(VELOCITY + 2)[index];
  words |= i32s(POSITION)[index];
  if (DIMENSION > 1) words |= i32s(POSITION + 1)[index];
  if (DIMENSION > 2) words |= i32s(POSITION + 2)[index];
  return words;
}

/** With those of the cells between, which move next. The processor foresees the reads of large cells itself. */
function fetchParticles(firstCell: i32, endCell: i32): i32 {
  const start = i32s(Table.CellStart)[firstCell];
  const end = i32s(Table.CellStart)[endCell];
  if (end - start > MOST_BATCHED * (endCell - firstCell)) return 0;
  let words = 0;
  for (let index = start; index < end; index += LINE) words |= fetchParticle(index);
  return words;
}

export function fetchCells(list: I32s, length: i32): void {
  let words = 0;
  for (let at = 0; at < length; at++) words |= fetchRecords(list[at]);
  for (let at = 0; at < length; at++) words |= fetchLinks(list[at]);
  if (length > 0) words |= fetchParticles(list[0], list[length - 1] + 1);
  sink[0] = words;
}
