/** The tables of forces, heat and flows. */
import type { Fragment } from '../output/markup.ts';
import type { Results } from '../simulation/results.ts';
import { forceCoefficients } from './coefficients.ts';
import { note, section, table } from './page.ts';
import { printNumber } from './plot/numbers.ts';
import { perExtent } from './quantities.ts';

function row(name: string, ...values: number[]): string[] {
  return [name, ...values.map((value) => printNumber(value))];
}

export function totalsSection(results: Results): Fragment {
  const { surfaces, openings, case: input } = results.summary;
  const per = perExtent(input.domain);
  const forces = ['x', 'y', 'z'].map((axis) => `Force ${axis} (N${per})`);
  const loads = table(
    ['Surface', `Area (m²${per})`, ...forces, `Heat (W${per})`],
    Object.entries(surfaces).map(([name, { area, force, heat }]) =>
      row(name, area, ...force, heat),
    ),
  );
  const coefficients = table(
    ['Body', `Frontal area (m²${per})`, 'Drag coefficient', 'Lift coefficient', 'Heat coefficient'],
    forceCoefficients(results).map(({ name, frontalArea, drag, lift, heat }) =>
      row(name, frontalArea, drag, lift, heat),
    ),
  );
  const flows = table(
    ['Opening', `Area (m²${per})`, `Net inflow (kg/s${per})`],
    Object.entries(openings).map(([name, { area, massFlow }]) => row(name, area, massFlow)),
  );
  const definition = note(
    'Forces are divided by ½ρu²A and heat by ½ρu³A, with ρ and u of the inflow. A is the surface within the domain that faces the stream, projected along it.',
  );
  return (
    (loads || flows) && section('Totals', loads, coefficients && [coefficients, definition], flows)
  );
}
