/** Runs a deck of `peers/` in a built SPARTA or SPARTACUS. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { inRepository } from './rarefy.ts';

export interface Deck {
  deck: string;
  variables?: Record<string, number | string>;
  /** Files of commands to include before the deck's last `run`. */
  includes?: string[];
  /** The files to read back. */
  outputs?: string[];
}

export interface PeerRun {
  /** Time in the stepping loops. */
  seconds: number;
  /** That in each of them. */
  loops: number[];
  nanoseconds: number;
  /** At the end. */
  particles: number;
  collisions: number;
  /** The text of each file that was asked for. */
  outputs: string[];
}

function numbersAfter(label: string, log: string): number[] {
  const matches = log.matchAll(new RegExp(`^${label} (\\S+)`, 'gm'));
  return [...matches].map(([, number]) => Number(number));
}

function includeBeforeLastRun(path: string, file: string): void {
  const text = readFileSync(path, 'utf8');
  const at = text.lastIndexOf('\nrun ');
  writeFileSync(path, `${text.slice(0, at)}\ninclude ${file}${text.slice(at)}`);
}

/** @param inputs The folder of the deck and all that it reads. */
export function runPeer(
  program: string,
  { deck, variables = {}, includes = [], outputs = [] }: Deck,
  inputs = inRepository('benchmarks/peers'),
): PeerRun {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-peer-'));
  try {
    cpSync(inputs, folder, { recursive: true });
    for (const file of includes) includeBeforeLastRun(join(folder, deck), file);
    const given = Object.entries(variables).flatMap(([name, value]) => ['-var', name, `${value}`]);
    const { status, stdout, error } = spawnSync(
      resolve(process.env.INIT_CWD ?? '.', program),
      ['-log', 'none', ...given, '-in', deck],
      { cwd: folder, encoding: 'utf8' },
    );
    if (status !== 0) throw new Error(`${program} failed on ${deck}: ${error?.message ?? stdout}`);
    const total = (label: string): number =>
      numbersAfter(label, stdout).reduce((sum, number) => sum + number, 0);
    const seconds = total('Loop time of');
    return {
      seconds,
      loops: numbersAfter('Loop time of', stdout),
      nanoseconds: (1e9 * seconds) / total('Particle moves +='),
      particles: numbersAfter('Loop time .* steps with', stdout).at(-1)!,
      collisions: total('Collide occurs +='),
      outputs: outputs.map((name) => readFileSync(join(folder, name), 'utf8')),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
