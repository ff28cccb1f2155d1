/** Splits a table as spreadsheets, plotting programs and people save it. */
import { splitCells } from '../case/cells.ts';

export interface Row {
  line: number;
  cells: string[];
}

export interface Heading {
  name: string;
  unit: string;
}

/** In the order in which they are tried: a comma may also be a decimal comma. */
export const DELIMITERS = ['\t', ';', ',', ' '] as const;

/** The rows that are not empty. A comment mark is dropped, since a header often has one. */
export function splitRows(text: string, delimiter: string): (Row & { comment: boolean })[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((content, index) => {
      // A spreadsheet's #N/A or #DIV/0! is a bad value, and no comment.
      const bare = content.replace(/^\s*(?!#N\/A|#[A-Z/0]+[!?])[#%]+ */, '');
      return { line: index + 1, cells: splitCells(bare, delimiter), comment: bare !== content };
    })
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** `T`, `T (K)`, `T [K]` or `T / K`. */
export function readHeading(cell: string): Heading {
  const at = cell.search(/[([/]/);
  if (at < 0) return { name: cell, unit: '' };
  const unit = cell.slice(at + 1).replace(/[)\]]$/, '');
  return { name: cell.slice(0, at).trim(), unit: unit.trim() };
}

/** The units in a row of their own, as `mm`, `[K]` or `-`; nothing if the row holds a number. */
export function readUnits({ cells }: Row): string[] | undefined {
  if (cells.some((cell) => /^[-+−]?[.,]?\d(?!\/)/.test(cell))) return undefined;
  return cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, '').replace(/^-$/, ''));
}

/** Whether some cell has a comma that cannot be a separator of thousands. */
export function hasDecimalCommas(cells: readonly string[]): boolean {
  const grouped = /^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
  return cells.some(
    (cell) => /^[-+−]?[\d.]*,\d+([ed][-+]?\d+)?$/i.test(cell) && !grouped.test(cell),
  );
}

/** A number with a decimal point and no separators, or nothing if it could be read in two ways. */
export function plainNumber(cell: string, decimalCommas: boolean): string | undefined {
  if (!decimalCommas) return /,\d{3}\./.test(cell) ? cell.replaceAll(',', '') : cell;
  if (/^[-+−]?[1-9]\d{0,2}\.\d{3}$/.test(cell)) return undefined;
  return cell.includes(',') ? cell.replace(/[.\s]/g, '').replace(',', '.') : cell;
}
