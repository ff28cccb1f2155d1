/** The examples and the benchmark cases, cut down to a fraction of a second for each method. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Case } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { inRepository } from './rarefy.ts';

export interface Trial {
  /** As `cavity cn 2 threads`. */
  name: string;
  file: string;
  /** The case, with its bodies' files. */
  content: string;
  set: string[];
  threads: number;
  kernel?: 'js';
  /** Whether the command runs it, or else the library, which is spared the report. */
  byCommand?: boolean;
}

const FOLDERS = ['packages/core/examples', 'benchmarks/cases'].map(inRepository);
const METHODS = ['cn', 'usp', 'ed', 'spbgk', 'dsmc'];
const BOLTZMANN = 1.380649e-23;
const STEPS = 40;
const MOST_CELLS = 400;
/** Enough to split cells, and to fill the kernels' batches. */
const PER_CELL = 50;

/** The cases, one for each kind of domain, that also run with each variant. */
const VARIED = ['couette-rarefied', 'cylinder', 'sphere-cone', 'satellite'];

function variants({ gas, initial, time }: Case): Record<string, Partial<Trial>> {
  const step = 10 * time.step;
  const longStep = [`time.step=${step}`, `time.averageFrom=${(STEPS / 2) * step}`];
  // About ten collisions a step. The matched sampler needs a step of two relaxation times or more.
  const speed = Math.sqrt((BOLTZMANN * initial.temperature) / gas.mass);
  const dense = [`initial.numberDensity=${5 / (Math.PI * gas.diameter ** 2 * speed * time.step)}`];
  return {
    'long step': { set: longStep },
    'sampling matched': { set: dense },
    'sampling rejection': { set: [...dense, 'solver.sampling=rejection'] },
    'interpolation stochastic': { set: ['solver.interpolation=stochastic'] },
    'interpolation linear': { set: ['solver.interpolation=linear'] },
    'interpolation none': { set: ['solver.interpolation=none'] },
    'walls plain': { set: ['solver.walls=plain'] },
    'js kernel': { set: dense, kernel: 'js' },
    command: { byCommand: true },
  };
}

function shortened({ domain: { cells }, time }: Case): string[] {
  const count = cells.reduce((product, along) => product * along);
  const scale = Math.min(1, (MOST_CELLS / count) ** (1 / cells.length));
  return [
    `domain.cells=[${cells.map((along) => Math.ceil(along * scale)).join()}]`,
    `particles.perCell=${PER_CELL}`,
    `time.step=${time.step}`,
    `time.steps=${STEPS}`,
    `time.averageFrom=${(STEPS / 2) * time.step}`,
    'output=null',
  ];
}

/** @param further Case files besides ours. */
export async function* trials(further: string[]): AsyncIterable<Trial> {
  const ours = FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  for (const file of [...ours.filter((name) => name.endsWith('.yaml')), ...further]) {
    const spec = await loadCase(file);
    const name = basename(file).replace(/\.\w+$/, '');
    const trial = (label: string, { set = [], ...others }: Partial<Trial>): Trial => ({
      name: `${name} ${label}`,
      file,
      content: JSON.stringify(spec),
      set: [...shortened(spec), ...set],
      threads: 1,
      ...others,
    });
    for (const method of METHODS) {
      const set = [`solver.method=${method}`];
      yield trial(`${method} 1 thread`, { set });
      yield trial(`${method} 2 threads`, { set, threads: 2 });
    }
    if (!VARIED.includes(name)) continue;
    for (const [label, variant] of Object.entries(variants(spec))) yield trial(label, variant);
  }
}
