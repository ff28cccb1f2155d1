import { LANES, LOOK_AHEAD, Setting, Table } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Setup } from '../model/types.ts';

/** Memory that is never touched costs nothing, so room is generous up to this many particles. */
const ROOMY = 30e6;

/** Components that lie a multiple of 4 KiB apart would compete for the same lines of the cache. */
function staggered(count: number): number {
  return Math.ceil(count / 1024) * 1024 + 80;
}

/** Cells without a body among them drift together, up to this many particles at least. */
const LEAST_SCRATCH = 1024;

const AXES = [0, 1, 2];

/** Keeps room for a partition's particles, and for the scratch that its fullest cell needs. */
export class ParticleStore {
  /** The sorted particles. */
  count = 0;
  /** The tables of the position along each axis of the domain, then of the three velocities. */
  readonly components: Table[];
  private room = -1;
  private scratch = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
  ) {
    const positions = AXES.slice(0, setup.dimension).map((axis) => Table.Position + axis);
    this.components = [...positions, ...AXES.map((axis) => Table.Velocity + axis)];
  }

  /** Makes room for `wanted` particles, keeping the first `live` with their keys. */
  reserve(wanted: number, live: number): void {
    if (wanted <= this.room) return;
    const { tables } = this.kernel;
    const { isOpen, kind } = this.setup;
    this.room = Math.max(1.1 * wanted, Math.min(ROOMY, (isOpen ? 6 : 2) * wanted));
    const bytes = 4 * staggered(this.room + LOOK_AHEAD);
    const kept = [...this.components, Table.Key, Table.Place];
    if (kind === 'revolved') kept.push(Table.Copies);
    tables.reserve(Table.Spare, bytes);
    for (const table of kept) tables.regrow(table, bytes, live);
  }

  /** Takes note of what the sort has made. */
  adoptSorted(count: number, fullestCell: number): void {
    const { tables, call } = this.kernel;
    this.count = count;
    if (fullestCell + 4 * LANES <= this.scratch) return;
    this.scratch = staggered(Math.max(LEAST_SCRATCH, 2 * fullestCell + 4 * LANES));
    tables.reserve(Table.Draws, 4 * 3 * this.scratch);
    tables.reserve(Table.Noise, 4 * 2 * this.scratch);
    tables.reserve(Table.Unsettled, 4 * this.scratch);
    tables.reserve(Table.Landing, 4 * this.scratch);
    // Spare lanes read these, and must not make slow subnormal numbers of what they find.
    tables.zeros(Table.Shift, 4 * 3 * this.scratch);
    call.configure(Setting.ScratchStride, this.scratch);
  }

  /** Copies of the lattice positions and the velocities, by component. */
  read(): { position: Int32Array[]; velocity: Float32Array[] } {
    const { tables } = this.kernel;
    const { count, components } = this;
    return {
      position: components.slice(0, -3).map((table) => tables.i32(table).slice(0, count)),
      velocity: components.slice(-3).map((table) => tables.f32(table).slice(0, count)),
    };
  }
}
