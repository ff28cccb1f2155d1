/** Keeps a partition's copies of other partitions' cells up to date, for interpolation and walls. */
import { Local, Moment, Table, Target } from '@rarefy/kernels/layout';
import type { Tables } from '../kernel/tables.ts';
import type { Assignment } from './messages.ts';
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

/** Each of these cells goes from its owner to everyone else. */
function broadcast(cells: number[], firstCells: Int32Array, rank: number): [Lists, Lists] {
  const owned = Array.from(firstCells.subarray(1), (): number[] => []);
  for (const cell of cells) owned[ownerOf(firstCells, cell)].push(cell);
  return [
    owned.map((_, other) => (other === rank ? [] : owned[rank])),
    owned.map((theirs, other) => (other === rank ? [] : theirs)),
  ];
}

interface Share {
  table: Table;
  /** The words in one record. */
  size: number;
  /** What is sent, and what is received. */
  lists: [Lists, Lists];
}

export class Halo {
  private readonly shares: Share[];
  private readonly outgoing: Mail;

  constructor(
    private readonly tables: Tables,
    private readonly transport: Transport,
    { firstCells, wallCells }: Assignment,
    sharesTargets: boolean,
  ) {
    const { rank, ranks } = transport;
    // A random shift can land in any cell near by, linked or not.
    const near = sharesTargets
      ? broadcast([...Array(firstCells[ranks]).keys()], firstCells, rank)
      : linkedCells(tables, firstCells, rank);
    this.shares = [
      { table: Table.Locals, size: Local.Size, lists: near },
      {
        table: Table.Moments,
        size: 2 * Moment.Size,
        lists: broadcast(wallCells, firstCells, rank),
      },
      ...(sharesTargets ? [{ table: Table.Targets, size: Target.Size, lists: near }] : []),
    ];
    this.outgoing = new Mail(ranks);
    for (const { size, lists } of this.shares) {
      lists[0].forEach((cells, other) => (this.outgoing.sizes[other] += size * cells.length));
    }
    this.outgoing.words = new Int32Array(this.outgoing.length());
  }

  share(): void {
    this.copy(this.outgoing.words, true);
    this.copy(this.transport.exchange(this.outgoing).words, false);
  }

  private copy(words: Int32Array, outward: boolean): void {
    for (let other = 0, at = 0; other < this.transport.ranks; other++) {
      for (const { table, size, lists } of this.shares) {
        const data = this.tables.i32(table);
        for (const cell of lists[outward ? 0 : 1][other]) {
          for (let word = cell * size; word < (cell + 1) * size; word++, at++) {
            if (outward) words[at] = data[word];
            else data[word] = words[at];
          }
        }
      }
    }
  }
}
