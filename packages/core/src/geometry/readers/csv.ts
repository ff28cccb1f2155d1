/** An outline as a table with a point in each row. */
import { splitCells } from '../../case/cells.ts';
import { quote } from '../../case/words.ts';
import { Fault } from '../fault.ts';
import { outline, type Shell } from '../shell.ts';
import { checkCount, faultAt, numberAt, parseNumber, type Row, rowsOf } from './rows.ts';

/** Where commas do not part the columns, they are decimal commas. */
function separatorOf(text: string): string {
  const bare = text.replace(/"[^"]*"/g, 'q');
  const marked = [';', '\t', '|'].find((mark) => bare.includes(mark));
  if (marked) return marked;
  return !bare.includes(',') || /\d +[-+−]?\d/.test(bare) ? ' ' : ',';
}

const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell));

/** Lenient, so that a slip in the first point is reported and not skipped as a title. */
function looksLikePoint(cells: string[]): boolean {
  return cells.length > 1 && cells.some(isNumber) && cells.every((cell) => /\d|^#/.test(cell));
}

/** The columns that a header names x and y (or r), with or without a unit after the name. */
function namedColumns(cells: string[]): number[] | undefined {
  const columns = [/^x(?![a-z\d])/i, /^(?:y|r|radius)(?![a-z\d])/i].map((name) =>
    cells.findIndex((cell) => name.test(cell)),
  );
  return columns.includes(-1) ? undefined : columns;
}

/** Without a header, a row is x and y, and perhaps a z of 0. */
function unnamedPoint(row: Row, cells: string[]): number[] {
  const values = cells.filter((cell) => cell !== '').map((cell) => numberAt(row, cell));
  if (values.length === 2 || (values.length === 3 && values[2] === 0)) return values;
  throw faultAt(
    row,
    `expected x and y, not ${quote(row.text)}; name the columns x and y in a header, ` +
      'and part them by semicolons if the numbers have decimal commas',
  );
}

export function readCsv(text: string): Shell {
  const points: number[][] = [];
  let header: string[] = [];
  let columns: number[] | undefined;
  for (const row of rowsOf(text)) {
    const cells = splitCells(row.text, separatorOf(row.text));
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === 0) continue;
    if (points.length === 0) {
      const isData = columns
        ? columns.some((column) => isNumber(cells[column] ?? ''))
        : looksLikePoint(filled);
      if (!isData) {
        const named = namedColumns(cells);
        // Blanks also part a name from its unit, so only other separators count columns reliably.
        if (named) [header, columns] = [cells, separatorOf(row.text) === ' ' ? undefined : named];
        continue;
      }
    }
    if (columns && filled.length > header.length) {
      throw faultAt(
        row,
        `${quote(row.text)} has more columns than the header; ` +
          'part them by semicolons if the numbers have decimal commas',
      );
    }
    const point = columns?.map((column) => numberAt(row, cells[column] ?? ''));
    checkCount(points.push(point ?? unnamedPoint(row, cells)), 'points');
  }
  if (points.length < 3) {
    throw new Fault(`an outline needs at least 3 rows of x and y, and this has ${points.length}`);
  }
  return outline(points);
}
