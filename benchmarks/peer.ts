/** Runs a deck of `peers/` in a built SPARTA or SPARTACUS. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { inRepository } from './rarefy.ts';

export interface PeerRun {
  /** Time in the stepping loops. */
  seconds: number;
  nanoseconds: number;
  /** The text of the file that was asked for. */
  output?: string;
}

function sumOf(pattern: RegExp, log: string): number {
  return [...log.matchAll(pattern)].reduce((sum, [, number]) => sum + Number(number), 0);
}

export function runPeer(
  program: string,
  deck: string,
  variables: Record<string, number> = {},
  outputFile?: string,
): PeerRun {
  const folder = mkdtempSync(join(tmpdir(), 'rarefy-peer-'));
  try {
    cpSync(inRepository('benchmarks/peers'), folder, { recursive: true });
    const given = Object.entries(variables).flatMap(([name, value]) => ['-var', name, `${value}`]);
    const { status, stdout, error } = spawnSync(
      resolve(process.env.INIT_CWD ?? '.', program),
      ['-log', 'none', ...given, '-in', deck],
      { cwd: folder, encoding: 'utf8' },
    );
    if (status !== 0) throw new Error(`${program} failed on ${deck}: ${error?.message ?? stdout}`);
    const seconds = sumOf(/^Loop time of (\S+)/gm, stdout);
    return {
      seconds,
      nanoseconds: (1e9 * seconds) / sumOf(/^Particle moves\s*= (\d+)/gm, stdout),
      output: outputFile && readFileSync(join(folder, outputFile), 'utf8'),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
