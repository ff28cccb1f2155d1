/** A quoted text, or a word with the unit in brackets that follows it. */
const WORD = /"[^"]*"|\S+(?:\s+[([][^()[\]]*[)\]])?/g;

function splitAt(line: string, separator: string): string[] {
  const cells = [''];
  let isQuoted = false;
  for (const character of line) {
    if (character === '"') isQuoted = !isQuoted;
    else if (character === separator && !isQuoted) cells.push('');
    else cells[cells.length - 1] += character;
  }
  return cells;
}

/** The cells in one line of a table, without quotes and outer blanks. A blank stands for any run. */
export function splitCells(line: string, separator: string): string[] {
  const cells = separator === ' ' ? (line.match(WORD) ?? []) : splitAt(line, separator);
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^["']|["']$/g, '')
      .trim(),
  );
}
