/** The tables on which a run ends. */
import type { Domain, Fields, Results, Summary } from '@rarefy/core';
import { formatCount, formatDuration, formatNumber, formatTable } from './format.ts';

/** Totals are per m² in 1D and per metre of depth in plain 2D. */
function perExtent({ y, z, axisymmetric }: Domain): string {
  if (z || axisymmetric) return '';
  return y ? '/m' : '/m²';
}

function overview({ steps, averagedSteps, time, cells, particles }: Summary): string[] {
  const size = `${formatCount(particles)} particles in ${formatCount(cells)} cells`;
  return [
    `Reached ${formatNumber(time)} s at step ${formatCount(steps)}, with ${size}.`,
    averagedSteps > 0
      ? `The results are means over the last ${formatCount(averagedSteps)} of those steps, ± one standard error.`
      : 'The results are those of the last instant. Set time.averageFrom for less noise.',
  ];
}

function fieldTable({ n, T, p, ux, uy, uz }: Fields): string[] {
  const occupied = [...n.keys()].filter((cell) => n[cell] > 0);
  if (occupied.length === 0) return ['No gas is left in the domain.'];
  const row = (label: string, valueAt: (cell: number) => number): string[] => {
    const values = occupied.map(valueAt);
    const least = values.reduce((a, b) => Math.min(a, b));
    const most = values.reduce((a, b) => Math.max(a, b));
    return [label, formatNumber(least), formatNumber(most)];
  };
  return formatTable([
    ['Field', 'min', 'max'],
    row('number density (1/m³)', (cell) => n[cell]),
    row('temperature (K)', (cell) => T[cell]),
    row('pressure (Pa)', (cell) => p[cell]),
    row('speed (m/s)', (cell) => Math.hypot(ux[cell], uy[cell], uz[cell])),
  ]);
}

function withError(value: number, error: number | undefined): string {
  return error ? `${formatNumber(value)} ±${formatNumber(error, 2)}` : formatNumber(value);
}

function tableIfAny(header: string[], rows: string[][]): string[] {
  return rows.length > 0 ? formatTable([header, ...rows]) : [];
}

function surfaceTable(summary: Summary): string[] {
  const per = perExtent(summary.case.domain);
  return tableIfAny(
    ['Surface', ...['x', 'y', 'z'].map((axis) => `force ${axis} (N${per})`), `heat (W${per})`],
    Object.entries(summary.surfaces).map(([name, { force, heat, force_se, heat_se }]) => [
      name,
      ...force.map((component, axis) => withError(component, force_se?.[axis])),
      withError(heat, heat_se),
    ]),
  );
}

function openingTable(summary: Summary): string[] {
  return tableIfAny(
    ['Opening', `net inflow (kg/s${perExtent(summary.case.domain)})`],
    Object.entries(summary.openings).map(([name, { massFlow, massFlow_se }]) => [
      name,
      withError(massFlow, massFlow_se),
    ]),
  );
}

function phaseTable({ seconds, particleSteps }: Summary): string[] {
  const row = ([name, time]: [string, number]): string[] => [
    name,
    time.toFixed(2),
    seconds.stepping > 0 ? `${Math.round((100 * time) / seconds.stepping)}%` : '-',
    particleSteps > 0 ? ((1e9 * time) / particleSteps).toFixed(1) : '-',
  ];
  return formatTable([
    ['Phase', 'seconds', 'share', 'ns per particle-step'],
    ...Object.entries(seconds.phases).map(row),
    row(['all stepping', seconds.stepping]),
  ]);
}

export function describeResults({ fields, summary }: Results, report: string): string[] {
  const blocks = [
    overview(summary),
    fieldTable(fields),
    surfaceTable(summary),
    openingTable(summary),
    phaseTable(summary),
    [`Done in ${formatDuration(summary.seconds.total)}. The report is ${report}`],
  ];
  return blocks.flatMap((block) => (block.length > 0 ? ['', ...block] : []));
}
