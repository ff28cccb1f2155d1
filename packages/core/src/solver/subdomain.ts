/** The cells and the sources that a partition has, and the kernels' tables for them. */
import { Due, Setting, Source, Table } from '@rarefy/kernels/layout';
import { type Kernel, upload } from '../kernel/load.ts';
import { cellFields, sumSize } from '../model/cell-fields.ts';
import { crossingSize, sourceSize } from '../model/shares.ts';
import type { Payload, Setup } from '../model/types.ts';
import type { Exchange } from './exchange.ts';
import type { Assignment } from './messages.ts';

export class Subdomain {
  firstCell = 0;
  endCell = 0;
  firstSource = 0;
  endSource = 0;
  /** Whether the flux weights of any two cells of the mesh differ. */
  isWeighted = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: Setup,
    private readonly exchange: Exchange,
  ) {}

  private get sourceSize(): number {
    return sourceSize(this.setup.shareCount);
  }

  take(assignment: Assignment): void {
    const { mesh, firstCells, state, sources } = assignment;
    const { call, tables } = this.kernel;
    const { rank, ranks } = this.exchange;
    const cellCount = firstCells[ranks];
    if (mesh) this.upload(mesh);
    [this.firstCell, this.endCell] = firstCells.subarray(rank);
    call.configure(Setting.FirstCell, this.firstCell);
    call.configure(Setting.EndCell, this.endCell);
    tables.load(Table.Partitions, firstCells);
    tables.reserve(Table.CellStart, 4 * (cellCount + 1));
    const { speciesCount } = this.setup;
    if (speciesCount > 1) tables.reserve(Table.SpeciesStart, 4 * (cellCount * speciesCount + 1));
    tables.zeros(Table.Arrivals, 4 * cellCount * speciesCount);
    for (const { name, table, Numbers, size } of cellFields(this.setup)) {
      const records = state?.[name];
      if (records) tables.load(table, records);
      else tables.zeros(table, Numbers.BYTES_PER_ELEMENT * size * cellCount);
    }

    tables.load(Table.Sources, sources);
    if (this.setup.hasBuffers)
      tables.zeros(
        Table.Crossings,
        8 * crossingSize(this.setup.shareCount) * this.setup.elementCount,
      );
    this.firstSource = this.endSource = 0;
    for (let at = Source.Cell; at < sources.length; at += this.sourceSize) {
      if (sources[at] < this.firstCell) this.firstSource++;
      if (sources[at] < this.endCell) this.endSource++;
    }
    this.forgetDues();
    this.exchange.connect(assignment);
  }

  /** Takes new weights and steps for the same cells. The sums become those of particles of the new weights. */
  regrade(grading: Payload): void {
    const { tables } = this.kernel;
    const before = tables.f64(Table.RelativeWeight).slice(0, this.endCell);
    this.upload(grading);
    const [weights, sums] = [tables.f64(Table.RelativeWeight), tables.f64(Table.Sums)];
    const size = sumSize(this.setup);
    for (let cell = this.firstCell, at = cell * size; cell < this.endCell; cell++) {
      while (at < (cell + 1) * size) sums[at++] *= before[cell] / weights[cell];
    }
    tables.f32(Table.Census).fill(0);
    this.forgetDues();
  }

  /** Has the kernels work out again how many particles each source owes. */
  forgetDues(): void {
    this.kernel.tables.zeros(Table.Dues, 8 * Due.Size * this.setup.speciesCount * this.endSource);
  }

  /** The particles in each of its cells. */
  counts(): Float64Array {
    const start = this.kernel.tables.i32(Table.CellStart).subarray(this.firstCell);
    return new Float64Array(this.endCell - this.firstCell).map((_, i) => start[i + 1] - start[i]);
  }

  /** A copy of its cells' records of one field. */
  records(name: string): Float32Array | Float64Array {
    const { tables } = this.kernel;
    const { table, Numbers, size } = cellFields(this.setup).find((field) => field.name === name)!;
    const all = Numbers === Float32Array ? tables.f32(table) : tables.f64(table);
    return all.slice(this.firstCell * size, this.endCell * size);
  }

  sources(): Float64Array {
    const records = this.kernel.tables.f64(Table.Sources);
    return records.slice(this.firstSource * this.sourceSize, this.endSource * this.sourceSize);
  }

  private upload(payload: Payload): void {
    upload(this.kernel, payload);
    this.isWeighted = new Map(payload.settings).get(Setting.IsWeighted) === 1;
  }
}
