/** What the parts of the paper's comparison share: its methods, kept runs, and a place for figures. */
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import type { Case } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { csv } from '../../packages/core/src/output/csv.ts';
import type { Markup } from '../../packages/core/src/output/markup.ts';
import { tableFromRows } from '../../packages/core/src/output/table.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RUNS = join(ROOT, 'results/paper/runs');

export interface Settings {
  /** A smoke run: few particles and short times, whose numbers mean little. */
  quick: boolean;
  /** Runs again what was kept. */
  fresh: boolean;
  /** Multiplies the time over which each run averages. */
  effort: number;
  /** The folder for figures and tables. */
  figures: string;
}

export interface Variant {
  name: string;
  /** Changes to the case, as `--set` takes them. */
  set: string[];
}

const AS_IN_THE_PAPER = [
  'solver.sampling=rejection',
  'solver.interpolation=stochastic',
  'solver.walls=plain',
];

function solver(method: string, model: string): string[] {
  return [`solver.method=${method}`, `solver.model=${model}`];
}

/**
 * The order fixes each method's colour in every figure. The seeds differ, since at large steps the
 * two models of `cn` are one computation, and one curve would hide the other.
 */
export const VARIANTS: Variant[] = [
  ...[
    ['cn', 'esbgk'],
    ['cn', 'shakhov'],
    ['usp', 'shakhov'],
    ['ed', 'esbgk'],
    ['spbgk', 'esbgk'],
  ].map(([method, model]) => ({
    name: `${method}:${model}`,
    set: [...solver(method, model), ...AS_IN_THE_PAPER],
  })),
  { name: 'our defaults', set: solver('cn', 'esbgk') },
].map(({ name, set }, index) => ({ name, set: [...set, `seed=${index + 1}`] }));

export function example(name: string, set: string[]): Promise<Case> {
  return loadCase(join(ROOT, 'packages/core/examples', `${name}.yaml`), { set });
}

/** A table of `test/reference`, as a function that gives a column by its name. */
export async function referenceTable(name: string): Promise<(column: string) => number[]> {
  const text = await readFile(join(ROOT, 'test/reference', `${name}.csv`), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return (column) => rows.map((row) => Number(row[header.indexOf(column)]));
}

/** What `run` gives for a case. It is kept on disk, so that an interrupted comparison goes on. */
export async function kept<Result>(
  settings: Settings,
  label: string,
  input: Case,
  run: () => Promise<Result>,
): Promise<Result> {
  const path = join(
    RUNS,
    createHash('sha256').update(JSON.stringify(input)).digest('hex').slice(0, 24),
  );
  const earlier = settings.fresh ? undefined : await readFile(path).catch(() => undefined);
  if (earlier) return deserialize(earlier) as Result;

  const started = performance.now();
  const result = await run();
  console.error(
    `${label} at ${input.time.step} s took ${((performance.now() - started) / 1e3).toFixed(1)} s`,
  );
  await mkdir(RUNS, { recursive: true });
  await writeFile(`${path}.${process.pid}`, serialize(result));
  await rename(`${path}.${process.pid}`, path);
  return result;
}

async function save({ figures }: Settings, name: string, text: string): Promise<void> {
  await mkdir(figures, { recursive: true });
  await writeFile(join(figures, name), text);
  console.error(`Wrote ${join(figures, name)}`);
}

export function saveFigure(settings: Settings, name: string, figure: Markup): Promise<void> {
  return save(settings, `${name}.svg`, figure.text);
}

/** Four digits are more than the noise leaves. */
export function saveTable(
  settings: Settings,
  name: string,
  rows: Record<string, string | number>[],
): Promise<void> {
  const short = (value: string | number): string | number =>
    typeof value === 'number' ? Number(value.toPrecision(4)) : value;
  const rounded = rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([column, value]) => [column, short(value)])),
  );
  return save(settings, `${name}.csv`, [...csv(tableFromRows(rounded))].join(''));
}
