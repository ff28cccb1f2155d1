/** Packs the particles that have reached other partitions' cells, and unpacks those that arrive. */
import { i32s, newI32s } from '../base/platform';
import { intSetting, isWeighted } from '../base/settings';
import { GONE, Migrant, SendBuffer, Setting, Table } from '../layout/index';
import { componentAt } from './access';

const migrantCount = newI32s(1);

export function noteMigrant(index: i32): void {
  i32s(Table.Place)[migrantCount[0]] = index;
  migrantCount[0] += 1;
}

export function countMigrants(): i32 {
  return migrantCount[0];
}

function migrantSize(): i32 {
  return Migrant.Components + intSetting(Setting.ComponentCount);
}

function bufferOf(cell: i32): i32 {
  const firstCells = i32s(Table.Partitions);
  let low = 0;
  let high = intSetting(Setting.PartitionCount);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (firstCells[middle] <= cell) low = middle;
    else high = middle;
  }
  return low * SendBuffer.Size;
}

function planSendBuffers(firstInjected: i32): void {
  const buffers = i32s(Table.SendBuffers);
  const end = intSetting(Setting.PartitionCount) * SendBuffer.Size;
  for (let at = 0; at < end; at++) buffers[at] = 0;
  for (let migrant = 0; migrant < countMigrants(); migrant++) {
    const index = i32s(Table.Place)[migrant];
    const section = index < firstInjected ? SendBuffer.Moved : SendBuffer.Injected;
    buffers[bufferOf(i32s(Table.Key)[index]) + section] += 1;
  }
  let packed = 0;
  for (let at = 0; at < end; at += SendBuffer.Size) {
    buffers[at + SendBuffer.Cursor] = packed;
    packed += buffers[at + SendBuffer.Moved] + buffers[at + SendBuffer.Injected];
  }
}

/** Moves the migrants to Table.Migrants, by partition and otherwise in their order. */
export function pack(firstInjected: i32): void {
  planSendBuffers(firstInjected);
  const keys = i32s(Table.Key);
  const buffers = i32s(Table.SendBuffers);
  const migrants = i32s(Table.Migrants);
  for (let migrant = 0; migrant < countMigrants(); migrant++) {
    const index = i32s(Table.Place)[migrant];
    const cursor = bufferOf(keys[index]) + SendBuffer.Cursor;
    const at = buffers[cursor] * migrantSize();
    buffers[cursor] += 1;
    migrants[at + Migrant.Cell] = keys[index];
    migrants[at + Migrant.FlownWeight] = isWeighted() ? i32s(Table.FlownWeight)[index] : 0;
    for (let component = 0; component < intSetting(Setting.ComponentCount); component++) {
      migrants[at + Migrant.Components + component] = componentAt(component)[index];
    }
    keys[index] = GONE;
  }
  migrantCount[0] = 0;
}

/** Stores the first `count` migrants as the particles from `start` on. */
export function unpack(count: i32, start: i32): void {
  const migrants = i32s(Table.Migrants);
  for (let index = start; index < start + count; index++) {
    const at = (index - start) * migrantSize();
    const cell = migrants[at + Migrant.Cell];
    i32s(Table.Key)[index] = cell;
    if (isWeighted()) i32s(Table.FlownWeight)[index] = migrants[at + Migrant.FlownWeight];
    for (let component = 0; component < intSetting(Setting.ComponentCount); component++) {
      componentAt(component)[index] = migrants[at + Migrant.Components + component];
    }
  }
}
