import {
  LANES,
  LOOK_AHEAD,
  POSITION,
  Setting,
  SPECIES,
  Table,
  VELOCITY,
} from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Setup } from '../model/types.ts';
import type { Run } from './exchange.ts';
import { Pieces } from './pieces.ts';

/** Memory that is never touched costs nothing, so room is generous up to this many particles. */
const ROOMY = 30e6;

/** Components that lie a multiple of 4 KiB apart would compete for the same lines of the cache. */
function staggered(count: number): number {
  return Math.ceil(count / 1024) * 1024 + 80;
}

/** Cells without a body among them drift together, up to this many particles at least. */
const LEAST_SCRATCH = 1024;

/** A partition's particles, sorted by cell, and the scratch that its fullest cell needs. */
export class ParticleStore {
  /** The sorted particles. */
  count = 0;
  /** The tables of all that a particle carries. */
  readonly components: Table[];
  private room = -1;
  private scratch = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
  ) {
    this.components = setup.components.map(({ table }) => table);
  }

  /** Makes room for `wanted` particles, keeping the first `live` with their keys. */
  reserve(wanted: number, live: number): void {
    if (wanted <= this.room) return;
    const { tables } = this.kernel;
    const { isOpen, isGraded, kind } = this.setup;
    this.room = Math.max(1.1 * wanted, Math.min(ROOMY, (isOpen || isGraded ? 6 : 2) * wanted));
    const bytes = 4 * staggered(this.room + LOOK_AHEAD);
    const kept = [...this.components, Table.Key, Table.Place];
    if (isGraded || kind === 'revolved') kept.push(Table.FlownWeight, Table.Resampled);
    tables.reserve(Table.Spare, bytes);
    for (const table of kept) tables.regrow(table, bytes, live);
  }

  /** Sorts these runs of particles by their keys. Within a cell they keep the order of the runs. */
  sort(runs: Run[], firstCell: number, endCell: number): void {
    const { tables, call } = this.kernel;
    let unsorted = 0;
    for (const [start, end] of runs) {
      call.countByCell(start, end);
      unsorted = Math.max(unsorted, end);
    }
    const fullestCell = call.prefixSum(firstCell, endCell);
    this.count = tables.i32(Table.CellStart)[endCell];
    this.reserve(this.count, unsorted);
    const parents = call.findDestinations(unsorted, this.count);
    for (const component of this.components) {
      if (component === SPECIES) continue;
      call.permute(component, unsorted);
      tables.swap(component, Table.Spare);
    }
    if (this.setup.speciesCount > 1) call.labelRuns(firstCell, endCell);
    call.clone(parents);
    this.reserveScratch(fullestCell);
  }

  /** Copies of the lattice positions and the velocities, by component, and of a mixture's species. */
  read(): { position: Int32Array[]; velocity: Float32Array[]; species: Int32Array } {
    const { tables } = this.kernel;
    const axes = [0, 1, 2];
    return {
      position: axes
        .slice(0, this.setup.dimension)
        .map((axis) => tables.i32(POSITION + axis).slice(0, this.count)),
      velocity: axes.map((axis) => tables.f32(VELOCITY + axis).slice(0, this.count)),
      species:
        this.setup.speciesCount > 1 ? tables.i32(SPECIES).slice(0, this.count) : new Int32Array(0),
    };
  }

  pieces(): Pieces {
    return new Pieces(this.components.map((table) => this.kernel.tables.i32(table)));
  }

  private reserveScratch(fullestCell: number): void {
    const { tables, call } = this.kernel;
    if (fullestCell + 4 * LANES <= this.scratch) return;
    this.scratch = staggered(Math.max(LEAST_SCRATCH, 2 * fullestCell + 4 * LANES));
    tables.reserve(Table.Draws, 4 * 3 * this.scratch);
    for (let run = 0; this.setup.isCompound && run < this.setup.speciesCount; run++) {
      tables.zeros(Table.RunDraws + run, 4 * 3 * this.scratch);
    }
    tables.reserve(Table.Noise, 4 * 2 * this.scratch);
    tables.reserve(Table.Unsettled, 4 * this.scratch);
    tables.reserve(Table.Donors, 4 * this.scratch);
    // Spare lanes read these, and must not make slow subnormal numbers of what they find.
    tables.zeros(Table.Shift, 4 * 3 * this.scratch);
    call.configure(Setting.ScratchStride, this.scratch);
  }
}
