import { checkTable, rowCount, type Table } from './table.ts';

const ROWS_A_PIECE = 1024;

/**
 * Where a spreadsheet would find a formula. One that parts cells by semicolons or tabs ignores the
 * quotes of a file of commas, so it also starts a cell after each of those, and after a line break.
 */
const FORMULA = /(?<=^|[;\t\r\n])(?=[^\S\t\r\n]*[=+\-@＝＋－＠])|^(?=[\t\r]|\s*[=+\-@])/g;

/** An apostrophe keeps a formula text. d3-dsv would leave a semicolon or a tab without quotes. */
function csvText(text: string): string {
  const inert = text.replace(FORMULA, "'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** RFC 4180 with line feeds. Numbers have the fewest digits that read back to the same bits. */
export function* csv(table: Table): Generator<string, void> {
  checkTable(table);
  yield `${Object.keys(table).map(csvText).join(',')}\n`;
  const columns = Object.values(table);
  const rows = rowCount(table);
  const hasText = columns.some((column) => !(column instanceof Float64Array));
  const cells: (string | number)[] = columns.map(() => 0);
  for (let first = 0; first < rows; first += ROWS_A_PIECE) {
    let piece = '';
    for (let row = first; row < Math.min(rows, first + ROWS_A_PIECE); row++) {
      for (let index = 0; index < columns.length; index++) {
        const value = columns[index][row];
        cells[index] = typeof value === 'string' ? csvText(value) : value;
      }
      // JSON has the same digits, and takes two thirds of the time.
      piece += `${hasText ? cells.join(',') : JSON.stringify(cells).slice(1, -1)}\n`;
    }
    yield piece;
  }
}
