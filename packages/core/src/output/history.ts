import type { HistoryRow } from '../results/types.ts';
import type { Table } from './table.ts';

type Reader = [name: string, read: (row: HistoryRow) => number];

function components(name: string, read: (row: HistoryRow) => readonly number[]): Reader[] {
  return ['X', 'Y', 'Z'].map((axis, index) => [name + axis, (row) => read(row)[index]]);
}

/** The columns of `history.csv`. A row from before the first step has no loads, and gives 0. */
export function historyTable(history: readonly HistoryRow[], surfaces: readonly string[]): Table {
  const readers: Reader[] = [
    ['step', (row) => row.step],
    ['time', (row) => row.time],
    ['particles', (row) => row.particles],
    ['mass', (row) => row.mass],
    ...components('momentum', (row) => row.momentum),
    ['energy', (row) => row.energy],
    ...surfaces.flatMap((name): Reader[] => {
      const total = (row: HistoryRow): HistoryRow['surfaces'][string] =>
        Object.hasOwn(row.surfaces, name) ? row.surfaces[name] : { force: [0, 0, 0], heat: 0 };
      return [
        ...components(`${name}_force`, (row) => total(row).force),
        [`${name}_heat`, (row) => total(row).heat],
      ];
    }),
  ];
  return Object.fromEntries(
    readers.map(([name, read]) => [name, Float64Array.from(history, read)]),
  );
}
