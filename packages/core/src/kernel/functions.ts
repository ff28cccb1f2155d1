import type { Setting, Table } from '@rarefy/kernels/layout';

/** The functions of `assembly/index.ts`. All ranges exclude their end. */
export interface KernelFunctions {
  configure(which: Setting, value: number): void;
  prepare(): void;
  place(firstCell: number, endCell: number): void;
  thermalize(firstCell: number, endCell: number): void;
  collide(firstCell: number, endCell: number): number;
  move(firstCell: number, endCell: number): void;
  countInjected(firstSource: number, endSource: number): number;
  inject(firstSource: number, endSource: number, start: number): number;
  updateBuffers(firstSource: number, endSource: number): void;
  keepWeights(firstCell: number, endCell: number): void;
  relocate(start: number, end: number, isReweighed: boolean): void;
  countByCell(start: number, end: number): void;
  countMigrants(): number;
  pack(firstInjected: number): void;
  unpack(count: number, start: number): void;
  prefixSum(firstCell: number, endCell: number): number;
  findDestinations(count: number, total: number): number;
  permute(component: Table, count: number): void;
  labelRuns(firstCell: number, endCell: number): void;
  clone(listed: number): void;
  measure(firstCell: number, endCell: number): number;
  takeCensus(firstCell: number, endCell: number, withMotion: boolean): void;
  writeTargets(firstCell: number, endCell: number): void;
  accumulate(firstCell: number, endCell: number, isOneOfMany: boolean): void;
  total(firstCell: number, endCell: number): void;
}
