/** An outline as a table with a point in each row. */
import { joinQuotedLines, separatorOf, splitCells } from '../../case/cells.ts';
import { quote } from '../../case/words.ts';
import { Fault } from '../fault.ts';
import { outline, type Shell } from '../shell.ts';
import { chooseHeader, type Header, namedCells, readHeader } from './header.ts';
import { fromLednicer } from './lednicer.ts';
import {
  checkCount,
  faultAt,
  linesOf,
  numberAt,
  parseNumber,
  type Row,
  uncommented,
} from './rows.ts';

const SEMICOLONS = 'part them by semicolons if the numbers have decimal commas';
/** So many of the last lines that could be a header are kept in mind. */
const MOST_HEADERS = 16;

interface TableRow extends Row {
  cells: string[];
  filled: string[];
  /** Whether blanks or tabs part the cells. */
  isSpaced: boolean;
}

const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell));

/** A row is parted as its header is, if that gives a point: a note may hold other separators. */
function fits(text: string, { separator, names, columns }: Header): boolean {
  const cells = splitCells(text, separator);
  return cells.length === names.length && columns.every((column) => isNumber(cells[column]));
}

function tableRow({ line, text: whole }: Row, header: Header | undefined): TableRow {
  const text = uncommented(whole);
  const isLikeHeader = header && header.separator !== ' ' && fits(text, header);
  const separator = isLikeHeader ? header.separator : separatorOf(text);
  const cells = splitCells(text, separator);
  const filled = cells.filter((cell) => cell !== '');
  return { line, text: text.trim(), cells, filled, isSpaced: separator.trim() === '' };
}

/** Lenient, so that a slip in the first point is reported and not skipped as a title. */
function looksLikePoint(cells: string[]): boolean {
  // A whole number on its own may be the count of the points.
  if (cells.length === 1) return isNumber(cells[0]) && !Number.isInteger(parseNumber(cells[0]));
  const isValue = (cell: string): boolean =>
    /\p{Nd}|^#|^[-+]?(?:nan|inf(?:inity)?|n\/?a)$/iu.test(cell);
  return cells.some(isNumber) && cells.every(isValue);
}

function isFirstPoint({ cells, filled, isSpaced }: TableRow, headers: Header[]): boolean {
  const isUnder = (header: Header): boolean => {
    const named = namedCells(header, cells, isSpaced) ?? filled;
    return header.mayBeProse ? named.length > 1 && looksLikePoint(named) : named.some(isNumber);
  };
  const isPoint = cells.length > 1 && looksLikePoint(filled);
  return headers.some(isUnder) || (isPoint && headers.every(({ mayBeProse }) => mayBeProse));
}

/** Without a header, a row is x and y, and perhaps a z of 0. */
function unnamedPoint(row: TableRow): string[] {
  const values = row.filled.map((cell) => numberAt(row, cell));
  if (values.length === 2 || (values.length === 3 && values[2] === 0)) return row.filled;
  throw faultAt(
    row,
    `expected x and y, not ${quote(row.text)}; name the columns x and y in a header, and ${SEMICOLONS}`,
  );
}

function namedPoint(row: TableRow, header: Header): string[] {
  const named = namedCells(header, row.cells, row.isSpaced);
  if (named) return named;
  const fault =
    row.filled.length > header.names.length
      ? `more columns than the header; ${SEMICOLONS}`
      : 'fewer columns than the header; fill in what is missing';
  throw faultAt(row, `${quote(row.text)} has ${fault}`);
}

/** Reads the numbers of one file. Among decimal points, the comma in 1,200 may mark thousands. */
function numberReader(): typeof numberAt {
  let doubt: Fault | undefined;
  let hasPoints = false;
  return (row, cell) => {
    hasPoints ||= cell.includes('.');
    if (/^[-+−]?[1-9]\d{0,2},\d{3}$/.test(cell)) {
      const cure = 'leave out separators of thousands';
      doubt ??= faultAt(
        row,
        `among decimal points, the comma in ${quote(cell)} is unclear; ${cure}`,
      );
    }
    if (doubt && hasPoints) throw doubt;
    return numberAt(row, cell);
  };
}

export function readCsv(text: string): Shell {
  const points: number[][] = [];
  const read = numberReader();
  let headers: Header[] = [];
  let header: Header | undefined;
  for (const line of linesOf(joinQuotedLines(text))) {
    const row = tableRow(line, header ?? headers.at(-1));
    if (points.length === 0) {
      if (!isFirstPoint(row, headers)) {
        headers = headers.concat(readHeader(line) ?? []).slice(-MOST_HEADERS);
        continue;
      }
      header = chooseHeader(headers, row.cells, row.isSpaced);
    }
    if (row.filled.length === 0) continue;
    const cells = header ? namedPoint(row, header) : unnamedPoint(row);
    checkCount(points.push(cells.map((cell) => read(row, cell))), 'points');
  }
  if (points.length < 3) {
    throw new Fault(`an outline needs at least 3 rows of x and y, and this has ${points.length}`);
  }
  const airfoil = fromLednicer(points);
  return airfoil ? outline(airfoil) : { ...outline(points), isClosedByGuess: true };
}
