/** The table of measured against expected, for the terminal and as Markdown. */
import { type Check, passes, print } from './check.ts';
import type { Outcome } from './pool.ts';

type Row = [check: string, measured: string, expected: string, verdict: string];

const WIDTHS = [52, 30, 24];

function rowOf(check: Check): Row {
  const { name, value, noise, unit, bar } = check;
  const measured = [print(value), noise > 0 && `± ${print(noise, 2)}`, unit].filter(Boolean);
  return [name, measured.join(' '), bar, passes(check) ? bar && 'pass' : 'FAIL'];
}

function rowsOf({ checks, error }: Outcome): Row[] {
  return error === undefined ? checks.map(rowOf) : [[error, '', '', 'FAIL']];
}

export function failures(outcome: Outcome): number {
  return rowsOf(outcome).filter(([, , , verdict]) => verdict === 'FAIL').length;
}

function aligned(row: Row): string {
  return `  ${row.map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0)).join(' ')}`.trimEnd();
}

export const HEADING = aligned(['', 'measured ± standard error', 'expected', '']);

export function asText(outcome: Outcome): string {
  const { topic, title, seconds } = outcome;
  return [`${topic}: ${title} (${seconds.toFixed(0)} s)`, ...rowsOf(outcome).map(aligned)].join(
    '\n',
  );
}

export function asMarkdown(outcomes: Outcome[]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const header = ['Case', 'Check', 'Measured', 'Expected', 'Result'];
  const sections = [...new Set(outcomes.map(({ topic }) => topic))].map((topic) => {
    const rows = outcomes
      .filter((outcome) => outcome.topic === topic)
      .flatMap((outcome) =>
        rowsOf(outcome).map((row, at) => [at === 0 ? outcome.title : '', ...row]),
      );
    return [`## ${topic}`, '', ...[header, header.map(() => '---'), ...rows].map(line), ''].join(
      '\n',
    );
  });
  return sections.join('\n');
}
