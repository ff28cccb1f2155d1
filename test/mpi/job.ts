/** Runs the built command under a launcher, in a folder of its own. */
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { type Outcome, type Workspace, workspace } from '../cli/command.ts';
import { isInstalled, type Launcher, LAUNCHERS, NAMES } from './launchers.ts';

export const COMMAND = fileURLToPath(new URL('../../packages/cli/dist/rarefy.js', import.meta.url));

export const hasMpi = NAMES.every(isInstalled);
if (!hasMpi)
  console.warn(
    'MPI is not tested here: install openmpi-bin and mpich, and check RAREFY_OPEN_MPI_5.',
  );

export const AROUND_A_BODY = `
gas: argon
domain: { x: [-0.03, 0.03], y: [0, 0.03], cells: [14, 7], refine: { levels: 2, minParticles: 10 } }
initial: { numberDensity: 3e21, temperature: 100, velocity: [900, 0, 0] }
boundaries:
  xMin: inflow
  xMax: { type: pressure, pressure: 2, temperature: 100 }
  yMin: symmetry
  yMax: { type: wall, temperature: 200, accommodation: 0.8 }
bodies: [{ shape: circle, center: [0, 0], radius: 0.008, wall: { temperature: 300 } }]
particles: { count: 4000 }
time: { step: 3e-6, steps: 30, averageFrom: 4.5e-5 }
`;

/** It has no end in sight, and its report is quick to draw. */
export const ENDLESS = `
gas: argon
domain: { x: [0, 1], cells: [12] }
initial: { numberDensity: 1e19, temperature: 273, velocity: [200, 0, 0] }
boundaries: { xMin: inflow, xMax: { type: wall, temperature: 400 } }
particles: { perCell: 50 }
time: { step: 1e-4, steps: 1e9, averageFrom: 0 }
`;

/** Every rank leaves its process id, and shows the orders that it gets to `onCommand`. */
const PRELUDE = `
  const { writeFileSync } = require('node:fs');
  const v8 = require('node:v8');
  const rank = Number(process.env.OMPI_COMM_WORLD_RANK ?? process.env.PMI_RANK);
  writeFileSync('rank-' + rank, String(process.pid));
  let onCommand;
  const { deserialize } = v8;
  v8.deserialize = (bytes) => {
    const value = deserialize(bytes);
    if (rank > 0) onCommand?.(...value);
    return value;
  };
`;

export interface Job {
  outcome: Promise<Outcome>;
  stderr: () => string;
  signal: (name: NodeJS.Signals) => void;
}

export interface Site extends Workspace {
  /** Starts `rarefy run case.yaml` with further options, under a launcher or other command. */
  launch: (launcher: Launcher | string[], ranks: number, ...options: string[]) => Job;
  pidOf: (rank: number) => number;
  results: (folder: string) => string[];
  /** The results on one thread, without MPI. */
  expected: (...options: string[]) => Promise<string[]>;
}

/** @param preload Code that each rank runs first. */
export function site(caseText: string, preload = ''): Site {
  const space = workspace();
  space.write('case.yaml', caseText);
  space.write('preload.cjs', PRELUDE + preload);
  const results = (folder: string): string[] =>
    ['fields.csv', 'surface.csv'].map((name) => space.read(`${folder}/${name}`));
  return {
    ...space,
    results,
    pidOf: (rank) => Number(space.read(`rank-${rank}`)),
    async expected(...options) {
      const alone = ['--out', 'alone', '--threads', '1', ...options];
      const { status, stderr } = await space.rarefy('run', 'case.yaml', ...alone);
      if (status !== 0) throw new Error(stderr);
      return results('alone');
    },
    launch(launcher, ranks, ...options) {
      const [program, ...flags] = Array.isArray(launcher) ? launcher : LAUNCHERS[launcher];
      const node = [process.execPath, '--require', './preload.cjs'];
      const args = [...flags, '-n', `${ranks}`, ...node, COMMAND, 'run', 'case.yaml', ...options];
      const child = spawn(program, args, {
        cwd: space.path('.'),
        stdio: ['ignore', 'pipe', 'pipe'],
      });
      const output = { stdout: '', stderr: '' };
      for (const stream of ['stdout', 'stderr'] as const) {
        child[stream].setEncoding('utf8').on('data', (text: string) => (output[stream] += text));
      }
      const outcome = new Promise<Outcome>((resolve, reject) => {
        child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
      });
      // Both launchers end their ranks on a second signal of this kind, if not on the first.
      onTestFinished(async () => {
        const timer = setInterval(() => child.kill('SIGINT'), 200);
        await outcome.finally(() => clearInterval(timer));
      });
      return { outcome, stderr: () => output.stderr, signal: (name) => child.kill(name) };
    },
  };
}

export function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

export function savedStep(stderr: string): number {
  return Number(/Step ([\d,]+) is saved/.exec(stderr)?.[1].replaceAll(',', ''));
}
