/** Lines and numbers of text files, as people and their programs write them. */
import { quote } from '../../case/words.ts';
import { Fault } from '../fault.ts';
import { MOST_ELEMENTS } from '../shell.ts';

export interface Row {
  /** Counted from 1. */
  line: number;
  text: string;
}

/** A spreadsheet's error, such as #DIV/0!, #NAME?, #N/A or #####, is a bad cell and no comment. */
const COMMENT = /(?<!#)#(?![\p{Lu}¡¿/0]+[!?]|N\/?[AVD]\b|#+[,;\t"])/u;

export function* linesOf(text: string): Generator<Row, void> {
  const ending = /\r*\n|\r|$/g;
  for (let line = 1, start = 0; start < text.length; line++) {
    const end = ending.exec(text)?.index ?? text.length;
    // DOS ends a file with the control character 26.
    yield { line, text: text.slice(start, end).replace('\x1a', '') };
    start = ending.lastIndex;
  }
}

export function uncommented(line: string): string {
  const comment = line.search(COMMENT);
  return comment < 0 ? line : line.slice(0, comment);
}

/** The lines that hold more than a comment, without it and their outer blanks. */
export function* rowsOf(text: string): Generator<Row, void> {
  for (const row of linesOf(text)) {
    row.text = uncommented(row.text).trim();
    if (row.text !== '') yield row;
  }
}

export function faultAt({ line }: Row, message: string): Fault {
  return new Fault(`line ${line}: ${message}`);
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Also with a decimal comma, Fortran's exponent, a typeset minus or wide digits. Otherwise NaN. */
export function parseNumber(word: string): number {
  if (NUMBER.test(word)) return Number(word);
  const narrow = word.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  const plain = narrow.replace(',', '.').replace(/d/i, 'e').replaceAll('−', '-');
  return NUMBER.test(plain) ? Number(plain) : NaN;
}

export function numberAt(row: Row, word: string): number {
  const value = parseNumber(word);
  if (!Number.isFinite(value)) throw faultAt(row, `${quote(word)} is not a finite number`);
  return value;
}

export function checkCount(count: number, things: string): void {
  if (count <= MOST_ELEMENTS) return;
  throw new Fault(`there are more than ${MOST_ELEMENTS} ${things}; export a coarser surface`);
}
