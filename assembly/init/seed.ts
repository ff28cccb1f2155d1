/** The particles at the start: uniform in each cell's gas, with exactly that cell's moments. */
import { startLanes } from '../base/draws.simd';
import { DIMENSION, f64s, i32s, newI32s, toInt } from '../base/platform';
import { Purpose, random } from '../base/random';
import { intSetting, isWeighted } from '../base/settings';
import { drawExactly } from '../collide/bgk/matched/sampler';
import { isCompound, speciesCount } from '../gas/species';
import { randomPosition } from '../geometry/lattice';
import { locateAnywhere } from '../geometry/locate';
import { Box, GONE, Moment, Setting, Table } from '../layout/index';
import { findSlopes } from '../moments/gradients';
import { cellTheta, noteLocalState } from '../moments/measure';
import { writePosition } from '../particles/access';
import { setKey } from '../particles/keys';
import { fluxWeight, setFlownWeight } from '../particles/weights';
import { chooseSpecies, thermalizeCompound } from './compound';

/** A cell whose gas is a smaller share of its box than this is left empty. */
const MOST_TRIES = 100000;

const point = newI32s(3);

function findPointIn(cell: i32): bool {
  const boxes = i32s(Table.CellBox);
  const at = cell * Box.Size;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    for (let axis = 0; axis < DIMENSION; axis++) {
      point[axis] = randomPosition(axis, boxes[at + Box.Low + axis], boxes[at + Box.High + axis]);
    }
    if (locateAnywhere(point[0], point[1], point[2]) == cell) return true;
  }
  return false;
}

/** Places as many particles as each cell's Moment.Count asks for. */
export function place(firstCell: i32, endCell: i32): void {
  let index = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    random.start(Purpose.Place, cell);
    const first = index;
    let found = true;
    for (let due = toInt(f64s(Table.Moments)[cell * Moment.Size + Moment.Count]); due > 0; due--) {
      found = found && findPointIn(cell);
      writePosition(index, point[0], point[1], point[2]);
      setKey(index++, found ? cell : GONE);
    }
    if (speciesCount() > 1) chooseSpecies(cell, first, index);
    if (isWeighted()) setFlownWeight(first, index, fluxWeight(cell));
  }
}

/** Gives the sorted particles the moments that the host has written, for all cells of the mesh. */
export function thermalize(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  const cellCount = i32s(Table.Partitions)[intSetting(Setting.PartitionCount)];
  for (let cell = 0; cell < cellCount; cell++) noteLocalState(cell, 1);
  for (let cell = firstCell; cell < endCell; cell++) {
    const count = cellStart[cell + 1] - cellStart[cell];
    if (count == 0) continue;
    startLanes(Purpose.Thermalize, cell);
    findSlopes(cell, cellTheta(cell));
    if (isCompound()) thermalizeCompound(cell);
    else drawExactly(cell, cellStart[cell], count);
  }
}
