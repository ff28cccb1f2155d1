/** Packs the particles that have reached other partitions' cells, and unpacks those that arrive. */
import { GONE, Parcel, Setting, Table, Traveller } from './layout/index';
import { AXISYMMETRIC, DIMENSION, i32s, newI32s } from './platform';
import { intSetting } from './settings';

const leaverCount = newI32s(1);

export function noteLeaver(index: i32): void {
  i32s(Table.Place)[leaverCount[0]] = index;
  leaverCount[0] += 1;
}

export function countLeavers(): i32 {
  return leaverCount[0];
}

function parcelOf(cell: i32): i32 {
  const firstCells = i32s(Table.Partitions);
  let low = 0;
  let high = intSetting(Setting.PartitionCount);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (firstCells[middle] <= cell) low = middle;
    else high = middle;
  }
  return low * Parcel.Size;
}

function planParcels(firstInjected: i32): void {
  const parcels = i32s(Table.Parcels);
  const end = intSetting(Setting.PartitionCount) * Parcel.Size;
  for (let at = 0; at < end; at++) parcels[at] = 0;
  for (let leaver = 0; leaver < countLeavers(); leaver++) {
    const index = i32s(Table.Place)[leaver];
    const section = index < firstInjected ? Parcel.Moved : Parcel.Injected;
    parcels[parcelOf(i32s(Table.Key)[index]) + section] += 1;
  }
  let packed = 0;
  for (let at = 0; at < end; at += Parcel.Size) {
    parcels[at + Parcel.Cursor] = packed;
    packed += parcels[at + Parcel.Moved] + parcels[at + Parcel.Injected];
  }
}

/** Moves the leavers to Table.Travellers, by partition and otherwise in their order. */
export function pack(firstInjected: i32): void {
  planParcels(firstInjected);
  const keys = i32s(Table.Key);
  const parcels = i32s(Table.Parcels);
  const travellers = i32s(Table.Travellers);
  for (let leaver = 0; leaver < countLeavers(); leaver++) {
    const index = i32s(Table.Place)[leaver];
    const cursor = parcelOf(keys[index]) + Parcel.Cursor;
    const at = parcels[cursor] * Traveller.Size;
    parcels[cursor] += 1;
    travellers[at + Traveller.Cell] = keys[index];
    travellers[at + Traveller.Copies] = AXISYMMETRIC ? i32s(Table.Copies)[index] : 1;
    for (let axis = 0; axis < 3; axis++) {
      if (axis < DIMENSION)
        travellers[at + Traveller.Position + axis] = i32s(Table.Position + axis)[index];
      travellers[at + Traveller.Velocity + axis] = i32s(Table.Velocity + axis)[index];
    }
    keys[index] = GONE;
  }
  leaverCount[0] = 0;
}

/** Stores the first `count` travellers as the particles from `start` on. */
export function unpack(count: i32, start: i32): void {
  const travellers = i32s(Table.Travellers);
  for (let index = start; index < start + count; index++) {
    const at = (index - start) * Traveller.Size;
    const cell = travellers[at + Traveller.Cell];
    i32s(Table.Key)[index] = cell;
    if (AXISYMMETRIC) i32s(Table.Copies)[index] = travellers[at + Traveller.Copies];
    for (let axis = 0; axis < 3; axis++) {
      if (axis < DIMENSION)
        i32s(Table.Position + axis)[index] = travellers[at + Traveller.Position + axis];
      i32s(Table.Velocity + axis)[index] = travellers[at + Traveller.Velocity + axis];
    }
  }
}
