/** The row of an outline's table that names its columns. */
import { separatorOf, splitCells } from '../../case/cells.ts';
import { quote } from '../../case/words.ts';
import { faultAt, type Row } from './rows.ts';

export interface Header {
  row: Row;
  separator: string;
  names: string[];
  /** The columns of x and y. */
  columns: number[];
  isComment: boolean;
  /** A comment, or words parted by blanks, may be a sentence that only mentions x and y. */
  mayBeProse: boolean;
}

const COMMENT_MARK = /^\s*(?:[#%!]+|\/\/) */;
/** As in `columns: r x`, or Tecplot's `VARIABLES = "r" "x"`. */
const LABEL = /^[a-z ]{4,40}[:=] */i;
/** Among words parted by blanks, those that name no column. */
const FILLER = /^(?:and|in|[mcuµμn]?m|inch(?:es)?|ft|position|coordinates?|[([].*)$/i;

const ALONG = /^(?:x|axial)(?![a-z\d])/i;
const ACROSS = /^(?:y|r|radius|radial)(?![a-z\d])/i;
/** Beside a radius, z is the axis. */
const AXIS = /^z(?![a-z\d])/i;

/** A name may go on, as `x_mm` does. One that has at most a unit in brackets is preferred. */
function columnOf(names: string[], name: RegExp): number {
  const bare = names.findIndex((one) => name.test(one) && /^[a-z]+ *(?:[([/]|$)/i.test(one));
  return bare >= 0 ? bare : names.findIndex((one) => name.test(one));
}

function columnsOf(names: string[], mayBeProse: boolean): number[] | undefined {
  const [x, y, z] = [ALONG, ACROSS, AXIS].map((name) => columnOf(names, name));
  if (x >= 0 && y >= 0) return [x, y];
  if (y >= 0 && z >= 0) return /^r/i.test(names[y]) ? [z, y] : undefined;
  // Of two columns, one name tells both.
  const isSwapped = names.length === 2 && !mayBeProse && z < 0 && (x === 1 || y === 0);
  return isSwapped ? [1, 0] : undefined;
}

/** @param row With its comment and its outer blanks. */
export function readHeader(row: Row): Header | undefined {
  const isComment = COMMENT_MARK.test(row.text);
  const text = row.text
    .replace(COMMENT_MARK, '')
    .replace(LABEL, '')
    .replace(/\s#\s.*/, '');
  const separator = separatorOf(text);
  const cells = splitCells(text, separator);
  const names = separator === ' ' ? cells.filter((cell) => !FILLER.test(cell)) : cells;
  const mayBeProse = isComment || separator === ' ';
  const columns = columnsOf(names, mayBeProse);
  return columns && { row, separator, names, columns, isComment, mayBeProse };
}

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');

/**
 * The cells of x and y, if the row's cells can be matched with the names.
 *
 * @param isSpaced Whether blanks or tabs part the cells, which may also serve to line them up.
 */
export function namedCells(
  header: Header,
  cells: string[],
  isSpaced: boolean,
): string[] | undefined {
  const { names, columns, mayBeProse } = header;
  const byPlace = columns.map((column) => cells.at(column) ?? '');
  if (cells.length === names.length) return byPlace;
  const values = filled(cells);
  const ranks = columns.map((column) => filled(names.slice(0, column)).length);
  const byRank = ranks.map((rank) => values.at(rank) ?? '');
  if (values.length === filled(names).length && (isSpaced || mayBeProse)) return byRank;
  if (values.length > names.length) return undefined;
  if (!mayBeProse) return byPlace;
  // Blanks leave no trace of an empty cell, so only the first columns are certain.
  return Math.max(...ranks) === 1 ? byRank : undefined;
}

/** Of the headers above a table's first point, the one that holds for it. */
export function chooseHeader(
  headers: Header[],
  cells: string[],
  isSpaced: boolean,
): Header | undefined {
  const holding = headers.filter((one) => !one.mayBeProse || namedCells(one, cells, isSpaced));
  const header = holding.findLast(({ isComment }) => !isComment) ?? holding.at(-1);
  if (header) {
    const { names, columns, row } = header;
    const twice = columns.find((column) => names.lastIndexOf(names[column]) !== column);
    if (twice === undefined) return header;
    throw faultAt(row, `two columns are named ${quote(names[twice])}; keep one outline in a file`);
  }
  const doubtful = headers.find(({ columns: [x, y], isComment }) => y < x && !isComment);
  if (!doubtful) return undefined;
  throw faultAt(
    doubtful.row,
    `${quote(doubtful.row.text.trim())} names x second, but does not fit the ${filled(cells).length} ` +
      'columns below it; give each column one name, or begin the line with # if it is a title',
  );
}
