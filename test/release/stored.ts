/** Finds and reads what is kept of each release. README.md describes the folders. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Simulation, Summary } from '@rarefy/core';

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
