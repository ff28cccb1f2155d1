/** The paper's Couette flows: temperature profiles, and the error against the time step. */
import { createSimulation, type SimulationOptions } from '@rarefy/core';
import { printNumber } from '../../packages/core/src/math/numbers.ts';
import type { Markup } from '../../packages/core/src/output/markup.ts';
import { INK } from '../../packages/core/src/report/plot/frame.ts';
import {
  lineChart,
  type Series,
  seriesColour,
} from '../../packages/core/src/report/plot/line-chart.ts';
import { errorChart } from '../../packages/core/src/study/charts.ts';
import { difference, isAboveFloor } from '../../packages/core/src/study/errors.ts';
import { errorRows } from '../../packages/core/src/study/files.ts';
import { compareRuns, type MeasuredRun, measureRun } from '../../packages/core/src/study/study.ts';
import {
  example,
  kept,
  referenceTable,
  saveFigure,
  saveTable,
  type Settings,
  type Variant,
  VARIANTS,
} from './context.ts';

export interface Flow {
  name: string;
  knudsen: number;
  /** The reference table of each model. */
  tables: Record<'esbgk' | 'shakhov', string>;
  /** From the largest down. Every method runs them all. */
  steps: number[];
  /** Taken as long as halving the step still changes the answer by more than the noise. */
  finerSteps: number[];
  /** The large and the small step of the figure of profiles. */
  drawn: [number, number];
  /** Seconds in which a method moves from the table's state to its own. */
  settling: number;
  averaging: number;
}

export const RAREFIED: Flow = {
  name: 'couette-rarefied',
  knudsen: 0.1,
  tables: { esbgk: 'couette-rarefied-esbgk', shakhov: 'couette-rarefied-shakhov' },
  steps: [8e-4, 6e-4, 4e-4, 3e-4, 2e-4, 1e-4],
  finerSteps: [5e-5],
  drawn: [8e-4, 1e-4],
  settling: 0.05,
  averaging: 4,
};

/** The paper's smallest step, 1e-6 s, would alone take hours, and its error is far under the noise. */
export const CONTINUUM: Flow = {
  name: 'couette-continuum',
  knudsen: 0.001,
  tables: { esbgk: 'couette-continuum', shakhov: 'couette-continuum' },
  steps: [2e-4, 1.4e-4, 1e-4, 5e-5, 2.5e-5],
  finerSteps: [],
  drawn: [1e-4, 2.5e-5],
  settling: 0.35,
  averaging: 0.65,
};

interface MethodRuns {
  name: string;
  runs: MeasuredRun[];
  /** The table's temperatures. */
  exact: number[];
}

/** The table's state, whose rows are the cells of a channel 1 m wide. */
function settledState(column: (name: string) => number[]): SimulationOptions['initial'] {
  const [n, T, uy, pxy, qx] = ['n', 'T', 'uy', 'pxy', 'qx'].map(column);
  return ([x]) => {
    const row = Math.floor(x * n.length);
    return {
      numberDensity: n[row],
      temperature: T[row],
      velocity: [0, uy[row], 0],
      stress: { xy: pxy[row] },
      heatFlux: [qx[row], 0, 0],
    };
  };
}

async function runMethod(
  flow: Flow,
  { name, set }: Variant,
  settings: Settings,
): Promise<MethodRuns> {
  const { model } = (await example(flow.name, set)).solver;
  const column = await referenceTable(flow.tables[model === 'shakhov' ? model : 'esbgk']);
  const initial = settledState(column);
  const scale = settings.quick ? 0.02 : 1;
  const averageFrom = scale * flow.settling;
  const end = averageFrom + scale * settings.effort * flow.averaging;
  const measure = async (step: number): Promise<MeasuredRun> => {
    const time = JSON.stringify({ step, end, averageFrom });
    const input = await example(flow.name, [
      ...set,
      `time=${time}`,
      `particles.perCell=${settings.quick ? 200 : 1000}`,
    ]);
    return kept(settings, `${flow.name}, ${name}`, input, () =>
      measureRun(input, {
        field: 'T',
        seeds: 1,
        create: (seeded) => createSimulation(seeded, { initial }),
        clock: () => process.cpuUsage().user / 1e6,
      }),
    );
  };

  const runs: MeasuredRun[] = [];
  for (const step of flow.steps) runs.push(await measure(step));
  for (const step of flow.finerSteps) {
    const [coarser, finer] = runs.slice(-2);
    if (!isAboveFloor(difference(coarser, finer))) break;
    runs.push(await measure(step));
  }
  return { name, runs, exact: column('T') };
}

function profileChart(flow: Flow, methods: MethodRuns[], x: number[]): Markup {
  const lines = ['dotted', 'solid'] as const;
  const curves = methods.flatMap(({ name, runs }, index) =>
    flow.drawn.map((step, size): Series => ({
      name: lines[size] === 'solid' ? name : undefined,
      x,
      y: runs[flow.steps.indexOf(step)].mean,
      colour: seriesColour(index),
      line: lines[size],
    })),
  );
  const key = flow.drawn.map((step, size): Series => ({
    name: `Δt = ${printNumber(step)} s`,
    x: [],
    y: [],
    colour: INK,
    line: lines[size],
  }));
  const name = flow.tables.esbgk === flow.tables.shakhov ? 'Navier-Stokes' : 'ES-BGK table';
  const table: Series = { name, x, y: methods[0].exact, colour: INK, line: 'none', marker: 'open' };
  return lineChart({
    title: `Couette flow at Kn ${flow.knudsen}: temperature`,
    width: 590,
    height: 320,
    x: { label: 'x', unit: 'm', range: [0, 1] },
    y: { label: 'T', unit: 'K' },
    series: [table, ...curves, ...key],
  });
}

export async function couette(flow: Flow, settings: Settings): Promise<void> {
  const methods: MethodRuns[] = [];
  for (const variant of VARIANTS) methods.push(await runMethod(flow, variant, settings));
  const x = (await referenceTable(flow.tables.esbgk))('x');
  await saveFigure(settings, `${flow.name}-temperature`, profileChart(flow, methods, x));

  const own = methods.map(({ name, runs }) => compareRuns(name, runs));
  const tabled = methods.map(({ name, runs, exact }) => compareRuns(name, runs, exact));
  const title = `Couette flow at Kn ${flow.knudsen}: error against`;
  await saveFigure(
    settings,
    `${flow.name}-convergence`,
    errorChart(`${title} each method's smallest step`, own, 'T', 'step'),
  );
  await saveFigure(
    settings,
    `${flow.name}-error`,
    errorChart(`${title} the reference table`, tabled, 'T', 'step'),
  );
  await saveTable(settings, flow.name, [
    ...own.flatMap((method) =>
      errorRows([method]).map((row) => ({ reference: method.referenceStep ?? '', ...row })),
    ),
    ...errorRows(tabled).map((row) => ({ reference: 'table', ...row })),
  ]);
}
