/** A case as the kernels take it. All of it survives structured cloning. */
import type { Setting, Table } from '@rarefy/kernels/layout';
import type { Component } from './particle-fields.ts';
import type { WallElements } from './wall-elements.ts';

/** `wasm-scalar` is WebAssembly without SIMD, which only the benchmark has a use for. */
export type KernelName = 'wasm' | 'wasm-scalar' | 'js';

export type DomainKind = 'line' | 'plane' | 'revolved' | 'space';

export type TableData = Int32Array | Float32Array | Float64Array;

/** Values for the kernels' settings and tables. */
export interface Payload {
  settings: [Setting, number][];
  tables: [Table, TableData][];
}

/** What does not change in a run. */
export interface Setup extends Payload {
  kernel: KernelName;
  kind: DomainKind;
  dimension: number;
  /** What each particle carries. */
  components: Component[];
  /** Whether the gas is anything but one monatomic species. */
  isCompound: boolean;
  speciesCount: number;
  /** The species that sources and crossings tell apart. */
  shareCount: number;
  /** Of a molecule; of a mixture, the mean. */
  mass: number;
  timeStep: number;
  elementCount: number;
  surfaceCount: number;
  /** Those whose formulas depend on time. */
  changingWalls: WallElements[];
  /** The elements in radiative equilibrium. */
  radiating: number[];
  /** Whether pairs collide, rather than cells relax. */
  collides: boolean;
  /** Whether each cell chooses between the two. */
  isHybrid: boolean;
  /** Whether particles take their targets from other cells. */
  sharesTargets: boolean;
  /** Whether a step reads the cells' moments, even if nothing is averaged and all weights are equal. */
  needsMoments: boolean;
  /** Whether the cells have weights or steps of their own, and so take a census. */
  isGraded: boolean;
  /** Whether that has the gas's motion too. */
  countsMotion: boolean;
  /** Whether a face holds a pressure, and so follows what crosses it. */
  hasBuffers: boolean;
  /** Whether gas enters, so that the particles may come to outnumber those at the start. */
  isOpen: boolean;
  /** The history has a row at every multiple of this step, and at the last. */
  historySpacing?: number;
  lastStep: number;
}
