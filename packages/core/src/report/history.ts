/** The totals over time, which show whether the flow had settled when averaging began. */
import type { Fragment, Markup } from '../output/markup.ts';
import { perExtent } from '../results/columns.ts';
import type { HistoryRow, Results, SurfaceTotal } from '../results/types.ts';
import { gallery, note, section } from './page.ts';
import { type AxisOptions, extentOf } from './plot/axis.ts';
import { INK } from './plot/frame.ts';
import { lineChart, type Series } from './plot/line-chart.ts';
import { thinned } from './plot/thin.ts';

const MOST_POINTS = 300;
const MOST_SURFACES = 7;

function curve(history: readonly HistoryRow[], read: (row: HistoryRow) => number): Series {
  const times = history.map(({ time }) => time);
  return { x: thinned(times, MOST_POINTS), y: thinned(history.map(read), MOST_POINTS) };
}

export function historySection({ history, summary }: Results): Fragment {
  if (history.length < 2) return false;
  const { domain, time } = summary.case;
  const per = perExtent(domain);
  const start = summary.time - summary.averagedSteps * time.step;
  const draw = (title: string, y: AxisOptions, series: Series[]): Markup => {
    // The mark must cross the whole plot, wherever the axis comes to end.
    const reach = 10 * Math.max(...extentOf(series.map((one) => one.y)).map(Math.abs)) || 1;
    const mark: Series = { x: [start, start], y: [-reach, reach], colour: INK, guide: true };
    const x: AxisOptions = { label: 't', unit: 's', range: [0, summary.time] };
    const marks = summary.averagedSteps > 0 ? [mark] : [];
    return lineChart({ title, width: 400, height: 200, x, y, series: [...series, ...marks] });
  };

  const names = Object.keys(summary.surfaces);
  const loaded = history.filter(({ step }) => step > 0);
  const loads = (read: (total: SurfaceTotal) => number): Series[] =>
    names
      .slice(0, MOST_SURFACES)
      .map((name) => ({ name, ...curve(loaded, (row) => read(row.surfaces[name])) }));
  const directions = domain.axisymmetric ? ['x'] : domain.z ? ['x', 'y', 'z'] : ['x', 'y'];
  const loadCharts = (): Markup[] => [
    draw(
      'Heat into the surfaces',
      { label: 'heat', unit: `W${per}` },
      loads(({ heat }) => heat),
    ),
    ...directions.map((direction, axis) =>
      draw(
        `Force along ${direction}`,
        { label: 'force', unit: `N${per}` },
        loads(({ force }) => force[axis]),
      ),
    ),
  ];
  return section(
    'History',
    summary.averagedSteps > 0 &&
      note(
        'Averaging starts at the vertical line. In a steady flow the curves are level from there on.',
      ),
    names.length > MOST_SURFACES &&
      note(
        `The first ${MOST_SURFACES} of ${names.length} surfaces are drawn; history.csv has all.`,
      ),
    gallery([
      draw('Particles', { label: 'particles', unit: '' }, [curve(history, (row) => row.particles)]),
      draw('Energy of the gas', { label: 'energy', unit: `J${per}` }, [
        curve(history, (row) => row.energy),
      ]),
      ...(names.length > 0 ? loadCharts() : []),
    ]),
  );
}
