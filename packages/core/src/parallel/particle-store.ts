import { LANES, Setting, Table } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Setup } from './messages.ts';

/** Memory that is never touched costs nothing, so room is generous up to this many particles. */
const ROOMY = 30e6;

/** Components that lie a multiple of 4 KiB apart would compete for the same lines of the cache. */
function staggered(count: number): number {
  return Math.ceil(count / 1024) * 1024 + 80;
}

/** Keeps room for a partition's particles, and for the scratch that its fullest cell needs. */
export class ParticleStore {
  /** The sorted particles. */
  count = 0;
  /** From one component of the particles to the next. */
  stride = 0;
  private scratch = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
  ) {}

  /** Makes room for `wanted` particles, keeping the first `live` with their keys. */
  reserve(wanted: number, live: number): void {
    if (wanted + LANES <= this.stride) return;
    const { tables, call } = this.kernel;
    const { dimension, isOpen, kind } = this.setup;
    const roomy = Math.min(ROOMY, (isOpen ? 6 : 2) * wanted);
    const stride = staggered(Math.max(1.1 * wanted, roomy) + LANES);
    const regrow = (table: Table, components: number): void =>
      tables.regrow(table, 4 * components * stride, (from, to) => {
        for (let axis = 0; axis < components; axis++) {
          to.set(from.subarray(axis * this.stride, axis * this.stride + live), axis * stride);
        }
      });
    tables.reserve(Table.SortedPosition, 4 * dimension * stride);
    tables.reserve(Table.SortedVelocity, 4 * 3 * stride);
    regrow(Table.Position, dimension);
    regrow(Table.Velocity, 3);
    regrow(Table.Key, 1);
    regrow(Table.Place, 1);
    if (kind === 'revolved') regrow(Table.Copies, 1);
    this.stride = stride;
    call.configure(Setting.Stride, stride);
  }

  /** Takes the sorted particles for the present ones. */
  adoptSorted(count: number, fullestCell: number): void {
    const { tables, call } = this.kernel;
    tables.swap(Table.Position, Table.SortedPosition);
    tables.swap(Table.Velocity, Table.SortedVelocity);
    this.count = count;
    if (fullestCell + 4 * LANES <= this.scratch) return;
    this.scratch = staggered(2 * fullestCell + 4 * LANES);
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
    const range = (axis: number): [number, number] => [
      axis * this.stride,
      axis * this.stride + this.count,
    ];
    const axes = [0, 1, 2];
    return {
      position: axes
        .slice(0, this.setup.dimension)
        .map((axis) => tables.i32(Table.Position).slice(...range(axis))),
      velocity: axes.map((axis) => tables.f32(Table.Velocity).slice(...range(axis))),
    };
  }
}
