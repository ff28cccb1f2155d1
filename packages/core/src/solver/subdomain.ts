/** The cells and the sources that a partition has, and the kernels' tables for them. */
import { Local, Moment, Setting, Source, Sum, Table, Target } from '@rarefy/kernels/layout';
import type { Kernel } from '../kernel/load.ts';
import type { Payload, Setup } from '../model/types.ts';
import { Halo } from '../parallel/halo.ts';
import type { Transport } from '../parallel/transport.ts';
import type { Assignment } from './messages.ts';

export function load({ call, tables }: Kernel, payload: Payload): void {
  for (const [which, value] of payload.settings) call.configure(which, value);
  for (const [table, data] of payload.tables) tables.load(table, data);
}

export class Share {
  firstCell = 0;
  endCell = 0;
  firstSource = 0;
  endSource = 0;
  halo?: Halo;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
    private readonly transport: Transport,
  ) {}

  take(assignment: Assignment): void {
    const { mesh, firstCells, sums, trends, sources } = assignment;
    const { call, tables } = this.kernel;
    const { rank, ranks } = this.transport;
    const { collides, sharesTargets } = this.setup;
    const cellCount = firstCells[ranks];
    if (mesh) load(this.kernel, mesh);
    [this.firstCell, this.endCell] = firstCells.subarray(rank);
    call.configure(Setting.FirstCell, this.firstCell);
    call.configure(Setting.EndCell, this.endCell);
    tables.load(Table.Partitions, firstCells);
    tables.reserve(Table.CellStart, 4 * (cellCount + 1));
    tables.zeros(Table.Arrivals, 4 * cellCount);
    tables.zeros(Table.Moments, 8 * Moment.Size * cellCount);
    tables.zeros(Table.Locals, 4 * Local.Size * cellCount);
    if (sharesTargets) tables.zeros(Table.Targets, 4 * Target.Size * cellCount);
    if (trends) tables.load(Table.Trends, Float32Array.from(trends));
    else tables.zeros(Table.Trends, 4 * Local.Size * cellCount);
    if (sums) tables.load(Table.Sums, sums);
    else tables.zeros(Table.Sums, 8 * Sum.Size * cellCount);

    tables.load(Table.Sources, sources);
    this.firstSource = this.endSource = 0;
    for (let at = Source.Cell; at < sources.length; at += Source.Size) {
      if (sources[at] < this.firstCell) this.firstSource++;
      if (sources[at] < this.endCell) this.endSource++;
    }
    if (ranks > 1 && !collides)
      this.halo = new Halo(tables, this.transport, assignment, this.setup);
  }

  /** The particles in each of its cells. */
  counts(): Float64Array {
    const start = this.kernel.tables.i32(Table.CellStart).subarray(this.firstCell);
    return new Float64Array(this.endCell - this.firstCell).map((_, i) => start[i + 1] - start[i]);
  }

  /** The running means of its cells, as `Local` records. */
  trends(): Float32Array {
    const records = this.kernel.tables.f32(Table.Trends);
    return records.slice(this.firstCell * Local.Size, this.endCell * Local.Size);
  }

  sources(): Float64Array {
    const records = this.kernel.tables.f64(Table.Sources);
    return records.slice(this.firstSource * Source.Size, this.endSource * Source.Size);
  }
}
