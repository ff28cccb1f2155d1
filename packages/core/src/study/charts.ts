import type { Markup } from '../output/markup.ts';
import { extentOf } from '../report/plot/axis.ts';
import { INK } from '../report/plot/frame.ts';
import { lineChart, type Series, seriesColour } from '../report/plot/line-chart.ts';
import { isAboveFloor } from './errors.ts';
import { STUDIED, type StudiedField } from './studied.ts';
import type { MethodErrors, StudyPoint } from './study.ts';

const ABSCISSAS = {
  step: { label: 'Δt', unit: 's', log: true },
  cpuSeconds: { label: 'CPU time', unit: 's', log: true },
};

/** Lines of first and second order, through the middle of the points. */
function orderGuides(points: readonly StudyPoint[]): Series[] {
  const x = extentOf([points.map(({ step }) => step)], true);
  const errors = extentOf([points.map(({ error }) => error)], true);
  const [step, error] = [x, errors].map(([min, max]) => Math.sqrt(min * max));
  const guide = (order: number): Series => ({
    x,
    y: x.map((at) => error * (at / step) ** order),
    colour: INK,
    guide: true,
  });
  return [
    { ...guide(1), name: 'slope 1', line: 'dotted' },
    { ...guide(2), name: 'slope 2', line: 'dashed' },
  ];
}

/** The methods' errors against their steps or against their cost, on log axes. */
export function errorChart(
  title: string,
  methods: readonly MethodErrors[],
  field: StudiedField,
  against: keyof typeof ABSCISSAS,
): Markup {
  const columns = (points: readonly StudyPoint[]): Pick<Series, 'x' | 'y'> => ({
    x: points.map((point) => point[against]),
    y: points.map(({ error }) => error),
  });
  const curves = methods.flatMap(({ name, points, fit }, index): Series[] => {
    const colour = seriesColour(index);
    const label = fit && against === 'step' ? `${name}, order ${fit.order.toFixed(1)}` : name;
    const noisy = points.filter((point) => !isAboveFloor(point));
    return [
      { ...columns(points), name: label, colour, marker: 'filled' },
      { ...columns(noisy), colour, marker: 'open', line: 'none' },
    ];
  });
  const all = methods.flatMap(({ points }) => points);
  const key: Series = {
    name: 'under the noise floor',
    x: [],
    y: [],
    colour: INK,
    marker: 'open',
    line: 'none',
  };
  return lineChart({
    title,
    width: 590,
    height: 320,
    x: ABSCISSAS[against],
    y: { label: `L2 error of ${field}`, unit: STUDIED[field].unit, log: true },
    series: [
      ...curves,
      ...(all.every(isAboveFloor) ? [] : [key]),
      ...(against === 'step' ? orderGuides(all) : []),
    ],
  });
}
