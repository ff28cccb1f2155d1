/** Finds the header of a reference table, and the rows that belong under it. */
import { CaseError } from '../case/error.ts';
import { listOf } from '../case/words.ts';
import {
  DELIMITERS,
  type Heading,
  readHeading,
  readUnits,
  type Row,
  splitRows,
} from './delimited.ts';

interface Name {
  name: string;
  alias?: string;
}

export interface Sheet {
  file: string;
  header: Row;
  headings: Heading[];
  rows: Row[];
}

export function refuse(file: string, message: string, line?: number): never {
  throw new CaseError([{ key: [], file, line, message }]);
}

/** The exact name wins, so that a table may hold both `t` and `T`. */
export function findColumns(headings: readonly Heading[], name: string, alias = name): number[] {
  const fold = (text: string): string => text.toLowerCase().replace(/[\s_]/g, '');
  const where = (test: (heading: string) => boolean): number[] =>
    [...headings.keys()].filter((column) => test(headings[column].name));
  const exact = where((heading) => heading === name);
  return exact.length > 0
    ? exact
    : where((heading) => [name, alias].map(fold).includes(fold(heading)));
}

function columnsOf({ cells }: Row, names: readonly Name[]): number[] {
  const headings = cells.map(readHeading);
  return names.flatMap(({ name, alias }) => findColumns(headings, name, alias));
}

/** The rows below a header, whose delimiter need not be the header's own. */
function rowsBelow(text: string, header: Row, own: string): { rows: Row[]; delimiter: string } {
  const split = (delimiter: string): Row[] =>
    splitRows(text, delimiter).filter(({ line, comment }) => line > header.line && !comment);
  // A comma among blanks is a decimal comma, so the header's own delimiter is tried first.
  for (const delimiter of [own, ...DELIMITERS]) {
    const rows = split(delimiter);
    if (rows.length === 0 || rows.some(({ cells }) => cells.length > 1)) return { rows, delimiter };
  }
  return { rows: split(own), delimiter: own };
}

/** Refuses a row whose values cannot be matched with the names. */
function checkWidths({ file, header, rows }: Sheet, mayBeShort: boolean): void {
  const names = header.cells.length;
  for (const { cells, line } of rows) {
    const problem = `has ${cells.length} values under ${names} names`;
    if (cells.slice(names).some((cell) => cell !== '')) {
      refuse(file, `${problem}; decimal commas need semicolons between the values`, line);
    }
    if (cells.length < names && !mayBeShort) {
      refuse(file, `${problem}; give each column a name of one word, or part them by commas`, line);
    }
  }
}

/** Finds the header, past any title. It names the field and one of the coordinates at least. */
export function openSheet(
  text: string,
  file: string,
  coordinates: readonly Name[],
  field: Name,
): Sheet {
  for (const own of DELIMITERS) {
    const all = splitRows(text, own);
    const header = all.findLast(
      (row) => columnsOf(row, [field]).length > 0 && columnsOf(row, coordinates).length > 0,
    );
    if (!header) continue;
    const first = all.find(({ cells }) => cells.join() === header.cells.join()) ?? header;
    if (first !== header)
      refuse(file, `repeats the header of line ${first.line}; keep one table`, header.line);
    const { rows, delimiter } = rowsBelow(text, header, own);
    const units = rows.length > 0 ? readUnits(rows[0]) : undefined;
    if (units) rows.shift();
    if (rows.length === 0) refuse(file, 'has no rows below its header', header.line);
    // What follows a comment mark, or indents the header alone, makes no column.
    const isShort = ({ cells }: Row): boolean => cells.length < header.cells.length;
    const hasNoColumn = header.comment || delimiter === ' ';
    while (hasNoColumn && header.cells[0] === '' && rows.every(isShort)) header.cells.shift();
    const headings = header.cells
      .map(readHeading)
      .map(({ name, unit }, column) => ({ name, unit: unit || (units?.at(column) ?? '') }));
    const sheet = { file, header, headings, rows };
    // Blanks hide an empty cell and cut a name in two, so only the first columns are then certain.
    const wanted = columnsOf(header, [field, ...coordinates]);
    checkWidths(sheet, (own !== ' ' && delimiter !== ' ') || Math.max(...wanted) < wanted.length);
    return sheet;
  }
  const axes = coordinates.map(({ name }) => name);
  const example = `${axes[0]},${field.name}`;
  refuse(
    file,
    `needs a header row that names the columns ${listOf(axes)} and ${field.name}, such as: ${example}`,
  );
}
