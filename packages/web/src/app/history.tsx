/** The view of the totals over time, which shows whether the flow has settled. */
import type { HistoryRow, SurfaceTotal } from '@rarefy/core';
import { type AxisOptions, perExtent, thinned } from '@rarefy/core/internal';
import type { JSX } from 'preact';
import { endTime, timeStep } from '../engine/pace.ts';
import type { Frame } from '../engine/protocol.ts';
import type { Chart, Series } from '../figure/chart.ts';
import { dimensionOf, tellingFields } from '../views/fields.ts';
import { ChartPlot } from '../views/figures.tsx';
import { mainSurfaces } from '../views/loads.ts';

const MOST_POINTS = 300;

function curve(name: string, rows: HistoryRow[], read: (row: HistoryRow) => number): Series {
  const [x, y] = [rows.map(({ time }) => time), rows.map(read)].map((list) =>
    thinned(list, MOST_POINTS),
  );
  return { name, x, y };
}

function chartsOf(frame: Frame): Chart[] {
  const { history, summary } = frame;
  const per = perExtent(summary.case.domain);
  const since = summary.time - summary.averagedSteps * timeStep(frame);
  const chart = (title: string, y: AxisOptions, series: Series[]): Chart => ({
    title,
    x: { label: 't', unit: 's', range: [0, endTime([frame])] },
    y,
    series,
    mark: summary.averagedSteps > 0 ? { at: since, name: 'averaged' } : undefined,
  });
  const gas = [
    chart('Particles', { label: 'particles', unit: '' }, [
      curve('particles', history, (row) => row.particles),
    ]),
    chart('Energy of the gas', { label: 'energy', unit: `J${per}` }, [
      curve('energy', history, (row) => row.energy),
    ]),
  ];
  const names = mainSurfaces(frame);
  if (names.length === 0) return gas;
  const loads = (read: (total: SurfaceTotal) => number): Series[] =>
    names.map((name) => curve(name, history.slice(1), (row) => read(row.surfaces[name])));
  const axis = dimensionOf(frame) === 1 && tellingFields(summary.case).includes('uy') ? 1 : 0;
  return [
    chart(
      `Force along ${'xy'[axis]}`,
      { label: 'force', unit: `N${per}` },
      loads(({ force }) => force[axis]),
    ),
    chart(
      'Heat into the surfaces',
      { label: 'heat', unit: `W${per}` },
      loads(({ heat }) => heat),
    ),
    ...gas,
  ];
}

export function HistoryView({ frame }: { frame: Frame }): JSX.Element {
  return (
    <div class="figures pairs">
      {chartsOf(frame).map((chart) => (
        <ChartPlot chart={chart} />
      ))}
    </div>
  );
}
