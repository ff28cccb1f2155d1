/** Control characters, and those that turn the direction of writing round. */
const COMMANDS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Spells out whatever a terminal would execute, so that a name from a file stays text. */
export function printable(text: string): string {
  return text.replace(
    COMMANDS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** What the command was asked for, on standard output. */
export function printResults(lines: readonly string[]): void {
  print(process.stdout, lines);
}

/** Progress, warnings and errors, on standard error. */
export function printMessages(lines: readonly string[]): void {
  print(process.stderr, lines);
}

export function printWarnings(warnings: readonly string[]): void {
  printMessages(warnings.map((warning) => `Warning: ${warning}`));
}
