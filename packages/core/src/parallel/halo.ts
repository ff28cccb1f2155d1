/** Keeps a partition's copies of other partitions' cells up to date, for interpolation. */
import { Local, Table, Target } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';
import { Mail, type Transport } from './transport.ts';

/** For each rank, cells in ascending order. */
type Lists = number[][];

function ownerOf(firstCells: Int32Array, cell: number): number {
  return firstCells.findLastIndex((first) => first <= cell);
}

/** Links go both ways, so both sides find the same lists without asking each other. */
function linkedCells(tables: Tables, firstCells: Int32Array, rank: number): [Lists, Lists] {
  const linkStart = tables.i32(Table.LinkStart);
  const linkCell = tables.i32(Table.LinkCell);
  const sent = Array.from(firstCells.subarray(1), () => new Set<number>());
  const received = sent.map(() => new Set<number>());
  for (let cell = firstCells[rank]; cell < firstCells[rank + 1]; cell++) {
    for (let link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      const other = linkCell[link];
      if (other < 0 || (other >= firstCells[rank] && other < firstCells[rank + 1])) continue;
      const owner = ownerOf(firstCells, other);
      sent[owner].add(cell);
      received[owner].add(other);
    }
  }
  const sorted = (cells: Set<number>): number[] => [...cells].sort((a, b) => a - b);
  return [sent.map(sorted), received.map(sorted)];
}

/** A random shift can land in any cell near by, linked or not. */
function allCells(firstCells: Int32Array, rank: number): [Lists, Lists] {
  const cellsOf = (owner: number): number[] =>
    Array.from(
      { length: firstCells[owner + 1] - firstCells[owner] },
      (_, index) => firstCells[owner] + index,
    );
  const ranks = [...firstCells.subarray(1).keys()];
  return [
    ranks.map((other) => (other === rank ? [] : cellsOf(rank))),
    ranks.map((other) => (other === rank ? [] : cellsOf(other))),
  ];
}

export class Halo {
  private readonly sent: Lists;
  private readonly received: Lists;
  /** The tables that are shared, and the words in one of their records. */
  private readonly records: [Table, number][] = [[Table.Locals, Local.Size]];
  private readonly outgoing: Mail;

  constructor(
    private readonly tables: Tables,
    private readonly transport: Transport,
    firstCells: Int32Array,
    sharesTargets: boolean,
  ) {
    if (sharesTargets) this.records.push([Table.Targets, Target.Size]);
    [this.sent, this.received] = sharesTargets
      ? allCells(firstCells, transport.rank)
      : linkedCells(tables, firstCells, transport.rank);
    const words = this.records.reduce((sum, [, size]) => sum + size, 0);
    this.outgoing = new Mail(transport.ranks);
    this.outgoing.sizes.set(this.sent.map((cells) => words * cells.length));
    this.outgoing.words = new Int32Array(this.outgoing.length());
  }

  share(): void {
    this.copy(this.sent, this.outgoing.words, true);
    this.copy(this.received, this.transport.exchange(this.outgoing).words, false);
  }

  private copy(lists: Lists, words: Int32Array, outward: boolean): void {
    let at = 0;
    for (const cells of lists) {
      for (const [table, size] of this.records) {
        const data = this.tables.i32(table);
        for (const cell of cells) {
          for (let word = cell * size; word < (cell + 1) * size; word++, at++) {
            if (outward) words[at] = data[word];
            else data[word] = words[at];
          }
        }
      }
    }
  }
}
