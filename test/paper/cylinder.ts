/** The paper's cylinder: the temperature field, and every method's heat flux beside DSMC's. */
import type { Results } from '@rarefy/core';
import { printNumber } from '../../packages/core/src/math/numbers.ts';
import type { Markup } from '../../packages/core/src/output/markup.ts';
import { fieldMap } from '../../packages/core/src/report/maps.ts';
import { planeView } from '../../packages/core/src/report/plane-view.ts';
import { extentOf } from '../../packages/core/src/report/plot/axis.ts';
import { INK } from '../../packages/core/src/report/plot/frame.ts';
import {
  lineChart,
  type Series,
  seriesColour,
} from '../../packages/core/src/report/plot/line-chart.ts';
import { referenceTable, saveFigure, saveTable, type Settings, VARIANTS } from './context.ts';
import { runBgk, runDsmc, STEPS } from './cylinder-runs.ts';

const METRES_A_DEGREE = (0.01 * Math.PI) / 180;
const LINES = ['solid', 'dashed', 'dotted'] as const;
/** The width of the reference table's bins. */
const TABLE_DEGREES = 10;
const DRAWN_DEGREES = 4;

interface Run {
  name: string;
  results: Results;
  style: Pick<Series, 'name' | 'colour' | 'line'>;
}

type Column = (name: string) => number[];

/** A load's means over bins of so many degrees from the nose. An element is shared by its overlap. */
export function binned(
  { loads, shapes }: Results,
  load: 'heatFlux' | 'pressure',
  width: number,
): number[] {
  const spans = loads.surface.map((_, element) =>
    [0, 1].map((end) => {
      const corner = 3 * (shapes.cornerStart[element] + end);
      return (
        (180 / Math.PI) * Math.atan2(Math.abs(shapes.corners[corner + 1]), -shapes.corners[corner])
      );
    }),
  );
  return Array.from({ length: 180 / width }, (_, bin) => {
    let [sum, covered] = [0, 0];
    for (const [element, span] of spans.entries()) {
      const overlap =
        Math.min(Math.max(...span), (bin + 1) * width) - Math.max(Math.min(...span), bin * width);
      if (overlap <= 0) continue;
      sum += overlap * loads[load][element];
      covered += overlap;
    }
    return sum / covered;
  });
}

function binCentres(count: number, width: number): number[] {
  return Array.from({ length: count }, (_, bin) => (bin + 0.5) * width * METRES_A_DEGREE);
}

/** @param reach How far from the nose the chart goes, in metres. */
function heatFluxChart(title: string, runs: Run[], table: Column, reach: number): Markup {
  // The point just beyond the edge carries a curve up to it.
  const near = (y: number[], width: number): Pick<Series, 'x' | 'y'> => {
    const x = binCentres(y.length, width).filter((at) => at < reach + width * METRES_A_DEGREE);
    return { x, y: y.slice(0, x.length) };
  };
  const curves = runs.map(({ results, style }) => ({
    ...style,
    ...near(binned(results, 'heatFlux', DRAWN_DEGREES), DRAWN_DEGREES),
  }));
  const sparta: Series = {
    name: 'SPARTA DSMC',
    ...near(table('heatFlux'), TABLE_DEGREES),
    colour: INK,
    line: 'none',
    marker: 'open',
  };
  const key = STEPS.map((step, size): Series => ({
    name: `Δt = ${printNumber(step)} s`,
    x: [],
    y: [],
    colour: '#7b8794',
    line: LINES[size],
  }));
  const [least, most] = extentOf([...curves, sparta].map(({ y }) => y));
  return lineChart({
    title,
    width: 590,
    height: 360,
    x: { label: 'distance from the nose', unit: 'm', range: [0, reach] },
    y: { label: 'heat flux', unit: 'W/m²', range: [Math.max(0, 0.9 * least), 1.05 * most] },
    series: [...curves, sparta, ...key],
  });
}

/** Errors are shares of the table's value at the nose. */
function comparison({ name, results }: Run, table: Column): Record<string, string | number> {
  const measures = (['heatFlux', 'pressure'] as const).flatMap((load): [string, number][] => {
    const [ours, theirs] = [binned(results, load, TABLE_DEGREES), table(load)];
    const errors = theirs.map((value, bin) => (ours[bin] - value) / theirs[0]);
    return [
      [`${load}AtNose`, ours[0]],
      [`${load}ErrorAtNose`, errors[0]],
      [`${load}LargestError`, Math.max(...errors.map(Math.abs))],
    ];
  });
  const { case: input, particles, seconds } = results.summary;
  return {
    method: name,
    step: input.time.step,
    ...Object.fromEntries(measures),
    particles,
    seconds: seconds.stepping,
  };
}

export async function cylinder(settings: Settings): Promise<void> {
  const runs: Run[] = [];
  for (const [index, variant] of VARIANTS.entries()) {
    for (const [size, step] of STEPS.entries()) {
      const style = {
        name: size === 0 ? variant.name : undefined,
        colour: seriesColour(index),
        line: LINES[size],
      };
      runs.push({ name: variant.name, results: await runBgk(variant, step, settings), style });
    }
  }
  const [{ results: finest }] = runs;
  const title = `Mach 22 cylinder: temperature, ${VARIANTS[0].name}`;
  await saveFigure(
    settings,
    'cylinder-temperature',
    await fieldMap(finest, planeView(finest), 'T', title),
  );

  runs.push({
    name: 'dsmc',
    results: await runDsmc(finest, settings),
    style: { name: 'our DSMC', colour: INK },
  });
  const table = await referenceTable('cylinder-dsmc');
  await saveFigure(
    settings,
    'cylinder-heat-flux',
    heatFluxChart('Mach 22 cylinder: heat flux', runs, table, 180 * METRES_A_DEGREE),
  );
  await saveFigure(
    settings,
    'cylinder-heat-flux-nose',
    heatFluxChart('Mach 22 cylinder: heat flux at the nose', runs, table, 4e-3),
  );
  await saveTable(
    settings,
    'cylinder',
    runs.map((run) => comparison(run, table)),
  );
}
