/** Runs the built command, as a user would, and reads what it leaves. */
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Summary } from '@rarefy/core';

export const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

export const COMMAND = inRepository('packages/cli/dist/rarefy.js');

export const CASES = {
  cavity: inRepository('benchmarks/cases/bench-cavity.yaml'),
  couette: inRepository('benchmarks/cases/bench-couette.yaml'),
  box: inRepository('benchmarks/cases/bench-box.yaml'),
  airBox: inRepository('benchmarks/cases/bench-air-box.yaml'),
  satellite: inRepository('benchmarks/cases/bench-satellite.yaml'),
  sphere: inRepository('benchmarks/cases/bench-sphere.yaml'),
  cylinder: inRepository('packages/core/examples/cylinder.yaml'),
  continuum: inRepository('packages/core/examples/couette-continuum.yaml'),
};

/** Loaded before the command, to print its peak resident memory and its CPU time. */
const PROBE =
  "data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))";

export interface Run {
  summary: Summary;
  /** Stepping time per particle-step. */
  nanoseconds: number;
  peakBytes: number;
  /** Of the whole process, with all its threads. */
  cpuSeconds: number;
  fields: string;
  history: string;
}

export const times = (runs: Run[]): number[] => runs.map((run) => run.nanoseconds);

export function columnOf(csv: string, name: string): number[] {
  const [header, ...rows] = csv.trim().split('\n');
  const column = header.split(',').indexOf(name);
  if (column < 0) throw new Error(`There is no column ${name} among ${header}.`);
  return rows.map((row) => Number(row.split(',')[column]));
}

const newFolder = (): string => mkdtempSync(join(tmpdir(), 'rarefy-benchmark-'));

function nodeArguments(
  file: string,
  folder: string,
  options: string[],
  command = COMMAND,
): string[] {
  return ['--import', PROBE, command, 'run', file, '--quiet', '--out', folder, ...options];
}

function readRun(folder: string, stdout: string): Run {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const summary = JSON.parse(read('summary.json')) as Summary;
  const usage = JSON.parse(stdout.trim().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  return {
    summary,
    nanoseconds: (1e9 * summary.seconds.stepping) / summary.particleSteps,
    peakBytes: 1024 * usage.maxRSS,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    fields: read('fields.csv'),
    history: read('history.csv'),
  };
}

/**
 * @param launcher The command that starts the ranks, for a run with MPI.
 * @param command That of another checkout, if any.
 */
export function runRarefy(
  file: string,
  set: string[] = [],
  threads = 1,
  kernel = 'wasm',
  launcher: string[] = [],
  command = COMMAND,
): Run {
  const folder = newFolder();
  try {
    const options = ['--threads', `${threads}`, '--kernel', kernel];
    if (launcher.length > 0) options.push('--mpi');
    options.push(...set.flatMap((setting) => ['--set', setting]));
    const [program, ...args] = [
      ...launcher,
      process.execPath,
      ...nodeArguments(file, folder, options, command),
    ];
    const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return readRun(folder, stdout);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A run on one thread that others can run beside. */
export async function startRarefy(file: string): Promise<Run> {
  const folder = newFolder();
  try {
    const args = nodeArguments(file, folder, ['--threads', '1']);
    return readRun(folder, (await promisify(execFile)(process.execPath, args)).stdout);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
