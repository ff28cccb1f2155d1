/** Keeps a partition's copies of other partitions' cells up to date, for interpolation and walls. */
import { Setting, type Table, Walls } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';
import { cellFields } from '../model/cell-fields.ts';
import type { Setup } from '../model/types.ts';
import type { Assignment } from '../solver/messages.ts';
import { cellsInReach, linkedCells } from './neighbours.ts';
import { Mail, type Transport } from './transport.ts';
import { wallsInReach } from './walls-in-reach.ts';

/** The words from `first` on, of records that are `size` words long. */
interface Part {
  table: Table;
  size: number;
  first: number;
}

type Readers = 'neighbours' | 'walls';

function partsFor(readers: Readers, setup: Setup): Part[] {
  return cellFields(setup).flatMap(({ table, Numbers, size, halo }) => {
    const words = Numbers.BYTES_PER_ELEMENT / 4;
    return halo?.readers === readers
      ? [{ table, size: words * size, first: words * halo.first }]
      : [];
  });
}

/** Ascending cells, as mail to their owners. */
function byOwner(cells: Int32Array, firstCells: Int32Array): Mail {
  const list = new Mail(firstCells.length - 1);
  list.words = cells;
  for (let at = 0, owner = 0; at < cells.length; at++) {
    while (cells[at] >= firstCells[owner + 1]) owner++;
    list.sizes[owner]++;
  }
  return list;
}

/** Parts of some cells' records, cell after cell, as mail. */
class Bundle extends Mail {
  private readonly cells: Int32Array;
  private readonly width: number;

  constructor(
    private readonly tables: Tables,
    private readonly parts: Part[],
    list: Mail,
  ) {
    super(list.sizes.length);
    this.cells = list.words.slice(0, list.length());
    this.width = parts.reduce((words, { first, size }) => words + size - first, 0);
    this.sizes.set(list.sizes.map((count) => count * this.width));
    this.words = new Int32Array(this.length());
  }

  pack(): this {
    this.copy(this.words, true);
    return this;
  }

  unpack({ words }: Mail): void {
    this.copy(words, false);
  }

  private copy(words: Int32Array, outward: boolean): void {
    const { cells, width } = this;
    let offset = 0;
    for (const { table, size, first } of this.parts) {
      const data = this.tables.i32(table);
      for (let index = 0; index < cells.length; index++) {
        const record = cells[index] * size;
        for (let word = first, at = index * width + offset; word < size; word++, at++) {
          if (outward) words[at] = data[record + word];
          else data[record + word] = words[at];
        }
      }
      offset += size - first;
    }
  }
}

export class Halo {
  private readonly routes: { sent: Bundle; received: Bundle }[] = [];

  /** All partitions make theirs at once, since each tells the others which cells it wants. */
  constructor(
    tables: Tables,
    private readonly transport: Transport,
    assignment: Assignment,
    setup: Setup,
  ) {
    const { firstCells, wallCells } = assignment;
    const { sharesTargets, dimension, settings } = setup;
    const { rank, ranks } = transport;
    const [first, end] = firstCells.subarray(rank);
    const ask = (readers: Readers, cells: Iterable<number>): void => {
      const wanted = byOwner(Int32Array.from(new Set(cells)).sort(), firstCells);
      const parts = partsFor(readers, setup);
      this.routes.push({
        received: new Bundle(tables, parts, wanted),
        sent: new Bundle(tables, parts, transport.exchange(wanted)),
      });
    };
    ask('neighbours', [
      ...linkedCells(tables, [first, end]),
      ...(sharesTargets ? cellsInReach(tables, [first, end], firstCells[ranks], dimension) : []),
    ]);
    if (wallCells.length > 0 && new Map(settings).get(Setting.Walls) === Walls.Corrected)
      ask('walls', wallsInReach(tables, assignment, rank, setup));
  }

  update(): void {
    for (const { sent, received } of this.routes) {
      received.unpack(this.transport.exchange(sent.pack(), received.sizes));
    }
  }
}
