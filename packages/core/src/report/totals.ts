/** The tables of forces, heat and flows. */
import { printNumber } from '../math/numbers.ts';
import type { Fragment } from '../output/markup.ts';
import { perExtent } from '../results/columns.ts';
import type { Results } from '../results/types.ts';
import { forceCoefficients } from './coefficients.ts';
import { note, section, table } from './page.ts';

const MEANING =
  'After ± stands one standard error. It covers the noise of the particles, and not the error of the time step or the mesh.';

type Figure = number | [value: number, error: number | undefined];

function row(name: string, ...figures: Figure[]): string[] {
  const cells = figures.map((figure) => {
    const [value, error] = typeof figure === 'number' ? [figure] : figure;
    return error ? `${printNumber(value)} ± ${printNumber(error, 2)}` : printNumber(value);
  });
  return [name, ...cells];
}

export function totalsSection(results: Results): Fragment {
  const { surfaces, openings, case: input } = results.summary;
  const per = perExtent(input.domain);
  const forces = ['x', 'y', 'z'].map((axis) => `Force ${axis} (N${per})`);
  const loads = table(
    ['Surface', `Area (m²${per})`, ...forces, `Heat (W${per})`],
    Object.entries(surfaces).map(([name, { area, force, heat, force_se, heat_se }]) =>
      row(name, area, ...force.map((one, axis): Figure => [one, force_se?.[axis]]), [
        heat,
        heat_se,
      ]),
    ),
  );
  const coefficients = table(
    ['Body', `Frontal area (m²${per})`, 'Drag coefficient', 'Lift coefficient', 'Heat coefficient'],
    forceCoefficients(results).map(({ name, frontalArea, drag, lift, heat, errors }) =>
      row(name, frontalArea, [drag, errors?.drag], [lift, errors?.lift], [heat, errors?.heat]),
    ),
  );
  const flows = table(
    ['Opening', `Area (m²${per})`, `Net inflow (kg/s${per})`],
    Object.entries(openings).map(([name, { area, massFlow, massFlow_se }]) =>
      row(name, area, [massFlow, massFlow_se]),
    ),
  );
  const definition = note(
    'Forces are divided by ½ρu²A and heat by ½ρu³A, with ρ and u of the inflow. A is the surface within the domain that faces the stream, projected along it.',
  );
  return (
    (loads || flows) &&
    section(
      'Totals',
      results.fields.T_se && note(MEANING),
      loads,
      coefficients && [coefficients, definition],
      flows,
    )
  );
}
