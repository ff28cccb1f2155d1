import { notFinite } from './file.ts';

export type Column = Float64Array | readonly (string | number)[];

/** Columns of equal length, in the order in which they are written. */
export type Table = Readonly<Record<string, Column>>;

export function rowCount(table: Table): number {
  return Object.values(table).at(0)?.length ?? 0;
}

export function tableFromRows(rows: readonly Record<string, string | number>[]): Table {
  const names = Object.keys(rows.at(0) ?? {});
  return Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])]));
}

/** Throws unless the columns are equally long and all their numbers finite. */
export function checkTable(table: Table): void {
  const rows = rowCount(table);
  for (const [name, column] of Object.entries(table)) {
    if (column.length !== rows) {
      throw new Error(`the column ${name} has ${column.length} rows, and the first has ${rows}`);
    }
    for (let row = 0; row < rows; row++) {
      const value = column[row];
      if (typeof value === 'number' && !Number.isFinite(value)) {
        throw notFinite(`${name} in row ${row + 1}`, value);
      }
    }
  }
}
