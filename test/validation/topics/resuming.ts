/** The built command is killed at random moments, and must resume to the uninterrupted result. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { ROOT } from '../../paper/context.ts';
import { atLeast, between, type Check, exactly, shown } from '../check.ts';
import type { Setup, Topic } from '../trial.ts';

const KILLS = 50;
const COMMAND = join(ROOT, 'packages/cli/dist/rarefy.js');
const COMPARED = ['fields.csv', 'surface.csv', 'fields.pvd', 'snapshots/fields-00000400.vtu'];

/** Inflow, refinement, a start of averaging to find, snapshots, and a checkpoint after each batch. */
const CASE = {
  gas: 'argon',
  domain: { x: [0, 1], cells: [20], refine: { levels: 2, minParticles: 40 } },
  initial: { numberDensity: 1e19, temperature: 300, velocity: [300, 0, 0] },
  boundaries: { xMin: 'inflow', xMax: { type: 'wall', temperature: 200 } },
  particles: { perCell: 50 },
  time: { step: 1e-4, steps: 1000, averageFrom: 'auto' },
  output: { every: 0.04, checkpointEvery: 0.001 },
};

function start({ kernel }: Setup, out: string, ...options: string[]): ChildProcess {
  const words = ['run', join(out, '../case.json'), '--out', out, '--kernel', kernel, ...options];
  return spawn(process.execPath, [COMMAND, ...words, '--quiet'], { stdio: 'ignore' });
}

async function statusOf(child: ChildProcess): Promise<number | null> {
  await once(child, 'exit');
  return child.exitCode;
}

/** Waits until the run has made its folder: a kill before that leaves nothing to resume. */
async function atWork(setup: Setup, out: string): Promise<ChildProcess> {
  const child = start(setup, out);
  while (!existsSync(out)) {
    if (child.exitCode !== null)
      throw new Error(`The run ended with the status ${child.exitCode}.`);
    await sleep(2);
  }
  return child;
}

/** Whether a checkpoint, or else a result, is on its way into the folder. */
function isWriting(out: string): boolean {
  const stages = existsSync(out) ? readdirSync(out).filter((name) => name.startsWith('.')) : [];
  const staged = (name: string): boolean => stages.some((one) => existsSync(join(out, one, name)));
  return staged('scratch') || staged('new/surface.csv');
}

function outcome(out: string): string {
  const paths = COMPARED.map((name) => join(out, name));
  return paths.map((path) => (existsSync(path) ? readFileSync(path, 'latin1') : '')).join('\0');
}

async function kills(setup: Setup): Promise<Check[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'rarefy-'));
  const count = Math.ceil(KILLS * setup.effort);
  const moments = fc.sample(fc.noBias(fc.nat(999)), { seed: setup.seed, numRuns: 4 * count });
  let [killed, same, duringWrite, withCheckpoint] = [0, 0, 0, 0];
  try {
    writeFileSync(join(scratch, 'case.json'), JSON.stringify({ ...CASE, seed: setup.seed }));
    const whole = await atWork(setup, join(scratch, 'whole'));
    const began = performance.now();
    const status = await statusOf(whole);
    if (status !== 0) throw new Error(`The uninterrupted run ended with the status ${status}.`);
    let duration = performance.now() - began;
    const expected = outcome(join(scratch, 'whole'));

    for (const moment of moments) {
      const out = join(scratch, 'killed');
      rmSync(out, { recursive: true, force: true });
      const child = await atWork(setup, out);
      const ended = once(child, 'exit');
      await sleep((duration * moment) / 1000);
      // Every other kill waits for the next write.
      while (killed % 2 === 1 && child.exitCode === null && !isWriting(out)) await sleep(1);
      child.kill('SIGKILL');
      if ((await ended)[1] !== 'SIGKILL') {
        duration *= 0.9;
        continue;
      }
      duringWrite += Number(isWriting(out));
      withCheckpoint += Number(existsSync(join(out, 'checkpoints')));
      const threads = killed % 5 === 0 ? '2' : '1';
      const resumed = await statusOf(start(setup, out, '--resume', '--threads', threads));
      same += Number(resumed === 0 && outcome(out) === expected);
      if (++killed === count) break;
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return [
    between('kills that resume to the same files', exactly(same), count, count),
    atLeast('kills during a write', exactly(duringWrite), 1),
    shown('kills after the first checkpoint', exactly(withCheckpoint)),
  ];
}

export const resuming: Topic = { 'SIGKILL at random moments': kills };
