/**
 * Free flight for one step: x += v Δt. Each particle gets its new cell as its key.
 *
 * Most flights pass no face and no voxel that a body touches, and drift together. That leaves the
 * rest listed in Table.Unsettled, in their order, to be finished one by one: those with the key
 * UNTRACED have not moved yet, and leave or glide if they can, or else are traced. The others only lack their cell.
 */
import { AXISYMMETRIC, DIMENSION, f32s, i32s } from '../base/platform';
import { Purpose, random } from '../base/random';
import { intSetting, isPaced, isWeighted, setting } from '../base/settings';
import { hasBodies } from '../geometry/cast';
import { GONE, LANES, Setting, Table, UNTRACED } from '../layout/index';
import { cellOf, setKey } from '../particles/keys';
import { fluxWeight, keepFluxWeights } from '../particles/weights';
import { drift, DRIFT_GLIDES } from './drift.simd';
import { durationOf, findDurations } from './durations';
import { isAccelerated, kick } from './force';
import { glide } from './glide';
import { leaves } from './leave';
import { trace } from './trace';

/**
 * Returns the particle's key, or UNTRACED if there is no shorter way to it than a trace.
 *
 * @param common The flux weight of all particles, unless they differ.
 */
function finishUntraced(index: i32, common: f64): i32 {
  if (i32s(Table.Key)[index] != UNTRACED) return cellOf(index);
  if (DIMENSION > 1 && !AXISYMMETRIC && !isAccelerated()) {
    const weight = isWeighted() ? f32s(Table.FlownWeight)[index] : common;
    if (leaves(index, weight, durationOf(index))) return GONE;
  }
  return !DRIFT_GLIDES && hasBodies() ? glide(index, durationOf(index)) : UNTRACED;
}

function moveTogether(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  const step = setting(Setting.TimeStep);
  const common = fluxWeight(firstCell);
  if (isPaced()) findDurations(firstCell, endCell);
  const unsettled = drift(cellStart[firstCell], cellStart[endCell]);
  let cell = firstCell - 1;
  for (let slot = 0; slot < unsettled; slot++) {
    const index = i32s(Table.Unsettled)[slot];
    const reached = finishUntraced(index, common);
    if (reached != UNTRACED) {
      setKey(index, reached);
      continue;
    }
    if (cellStart[cell + 1] <= index) {
      while (cellStart[cell + 1] <= index) cell++;
      random.start(Purpose.Move, cell);
    }
    const weight = isWeighted() ? fluxWeight(cell) : common;
    setKey(index, trace(index, weight, step, 0.5 * step));
  }
}

/** As many cells go together as the scratch holds. */
function endOfGroup(firstCell: i32, endCell: i32): i32 {
  const cellStart = i32s(Table.CellStart);
  const limit = cellStart[firstCell] + intSetting(Setting.ScratchStride) - LANES;
  let end = firstCell + 1;
  while (end < endCell && cellStart[end + 1] < limit) end++;
  return end;
}

export function move(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  if (isWeighted()) keepFluxWeights(firstCell, endCell);
  if (isAccelerated()) kick(firstCell, endCell, 1);
  let first = firstCell;
  while (first < endCell) {
    const end = endOfGroup(first, endCell);
    if (cellStart[end] > cellStart[first]) moveTogether(first, end);
    first = end;
  }
  if (isAccelerated()) kick(firstCell, endCell, -1);
}
