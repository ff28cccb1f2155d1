/** A closed box keeps its particles, momentum and energy, and a seed gives the same result twice. */
import { type HistoryRow, parseCase, type Results, type Simulation } from '@rarefy/core';
import { resultFiles } from '../../../packages/core/src/output/result-files.ts';
import { example } from '../../paper/context.ts';
import { atLeast, atMost, between, type Check, type Estimate, exactly, largest } from '../check.ts';
import { simulate } from '../run.ts';
import { ARGON, densityFor, theta } from '../theory/gas.ts';
import { changes, type Choices, PAPER, type Setup, type Topic, trialsOf } from '../trial.ts';

const TEMPERATURE = 273;
const STEP = 5e-4;

/** A solver, and its step in relaxation times. */
export const CLOSED_BOXES: Record<string, [Choices, number]> = {
  'cn, Δt = τ': [{}, 1],
  'cn, Δt = 10 τ': [{}, 10],
  "cn, Δt = 10 τ, the paper's settings": [PAPER, 10],
  usp: [{ method: 'usp' }, 3],
  ed: [{ method: 'ed' }, 3],
  spbgk: [{ method: 'spbgk', model: 'shakhov' }, 3],
  dsmc: [{ method: 'dsmc' }, 0.3],
};

async function finish(simulation: Simulation): Promise<Results> {
  await simulation.run();
  return simulation.results();
}

export async function closedBox(
  setup: Setup,
  solver: Choices,
  stepOverTau: number,
): Promise<Check[]> {
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], y: [0, 1], cells: [6, 5] },
    initial: {
      numberDensity: densityFor(ARGON, TEMPERATURE, STEP / stepOverTau),
      temperature: TEMPERATURE,
      velocity: [300, -100, 50],
      waves: [{ field: 'uy', amplitude: 150, axis: 'x', wavelength: 1 }],
    },
    boundaries: { xMin: 'periodic', xMax: 'periodic', yMin: 'periodic', yMax: 'periodic' },
    solver,
    particles: { perCell: 50 },
    time: { step: STEP, steps: Math.ceil(10000 * setup.effort) },
  });
  const [first, ...rows] = (await simulate(input, setup, finish)).history;
  const drift = (change: (row: HistoryRow) => number): Estimate =>
    largest(rows.map((row) => exactly(Math.abs(change(row)))));
  const thermalMomentum = first.mass * Math.sqrt(theta(ARGON, TEMPERATURE));
  const push = drift(
    ({ momentum }) =>
      Math.hypot(...momentum.map((value, axis) => value - first.momentum[axis])) / thermalMomentum,
  );
  return [
    between(
      'particles gained or lost',
      drift(({ particles }) => particles - first.particles),
      0,
      0,
    ),
    atMost(
      'drift of energy',
      drift(({ energy }) => energy / first.energy - 1),
      1e-4,
    ),
    atMost('drift of momentum, over thermal momentum', push, 1e-4),
  ];
}

export async function sameSeed(setup: Setup, name: string, set: object): Promise<Check[]> {
  const input = await example(name, changes({ ...set }));
  const rowsWith = async (seed: number): Promise<string[]> => {
    const files = resultFiles(await simulate(input, { ...setup, seed }, finish));
    const content = files.find((file) => file.name === 'fields.csv')?.content ?? [];
    return [...content].join('').trim().split('\n').slice(1);
  };
  const first = await rowsWith(setup.seed);
  const changed = async (seed: number): Promise<number> =>
    (await rowsWith(seed)).filter((row, index) => row !== first[index]).length / first.length;
  return [
    between('share of fields.csv that differs', exactly(await changed(setup.seed)), 0, 0),
    atLeast('the same with another seed', exactly(await changed(setup.seed + 1)), 0.5),
  ];
}

export const conservation: Topic = {
  ...trialsOf('periodic box', CLOSED_BOXES, (setup, box) => closedBox(setup, ...box)),
  'the same seed twice': (setup) =>
    sameSeed(setup, 'couette-rarefied', { 'time.end': 0.1 + 0.1 * setup.effort }),
};
