/** Finds and reads what is kept of each release. README.md describes the folders. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HistoryRow, Results, Simulation, Summary } from '@rarefy/core';

export const RELEASES_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** The text of a CSV file's entries, by column. */
export type Table = Record<string, string[]>;

export interface Output {
  fields: Table;
  surface: Table;
  history: Table;
  summary: Summary;
}

export interface StoredRun {
  /** The release and the run, as `694d286/couette`. */
  name: string;
  folder: string;
}

function subfolders(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
}

export const releases = (): string[] => subfolders(RELEASES_FOLDER);

export function storedRuns(release: string): StoredRun[] {
  return subfolders(join(RELEASES_FOLDER, release)).map((run) => ({
    name: `${release}/${run}`,
    folder: join(RELEASES_FOLDER, release, run),
  }));
}

export const readJson = <T>(...path: string[]): T =>
  JSON.parse(readFileSync(join(...path), 'utf8')) as T;

export function readTable(...path: string[]): Table {
  const lines = readFileSync(join(...path), 'utf8').trimEnd();
  const [header, ...rows] = lines.split('\n').map((line) => line.split(','));
  return Object.fromEntries(header.map((name, at) => [name, rows.map((row) => row[at])]));
}

export function readOutput(folder: string): Output {
  return {
    fields: readTable(folder, 'fields.csv'),
    surface: readTable(folder, 'surface.csv'),
    history: readTable(folder, 'history.csv'),
    summary: readJson(folder, 'summary.json'),
  };
}

function historyEntries({ momentum, surfaces, ...totals }: HistoryRow): Record<string, unknown> {
  const along = (name: string, vector: readonly number[]): [string, number][] =>
    vector.map((value, axis) => [name + 'XYZ'[axis], value]);
  const loads = Object.entries(surfaces).flatMap(([name, { force, heat }]): [string, number][] => [
    ...along(`${name}_force`, force),
    [`${name}_heat`, heat],
  ]);
  return { ...totals, ...Object.fromEntries([...along('momentum', momentum), ...loads]) };
}

/** What the files of these results would hold. Writing them draws a report, which is slow. */
export function asOutput({ fields, loads, history, summary }: Results): Output {
  const asTable = (columns: Record<string, ArrayLike<unknown>>): Table =>
    Object.fromEntries(
      Object.entries(columns).map(([name, values]) => [name, Array.from(values, String)]),
    );
  const rows = history.map(historyEntries);
  const names = Object.keys(rows[0]);
  return {
    fields: asTable(fields),
    surface: asTable(loads),
    history: Object.fromEntries(names.map((name) => [name, rows.map((row) => String(row[name]))])),
    summary: JSON.parse(JSON.stringify(summary)) as Summary,
  };
}

/** The SHA-256 of each array of the particles and the shapes, which are too long to keep. */
export async function digests(simulation: Simulation): Promise<Record<string, object>> {
  const digest = (arrays: object): object =>
    Object.fromEntries(
      Object.entries(arrays).map(([name, values]) => [
        name,
        createHash('sha256').update(String(values)).digest('hex'),
      ]),
    );
  return {
    particles: digest(await simulation.particles()),
    shapes: digest(await simulation.shapes()),
  };
}
