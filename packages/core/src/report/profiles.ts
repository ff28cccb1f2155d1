/** The fields of a 1D run, as curves. */
import type { Fragment, Markup } from '../output/markup.ts';
import type { Errors, FieldName, Results } from '../results/types.ts';
import { BANDS, gallery, note, section } from './page.ts';
import { lineChart } from './plot/line-chart.ts';
import { thinned, thinnedErrors } from './plot/thin.ts';
import { coordinateAxis, fieldValues, QUANTITIES, type Quantity } from './quantities.ts';

const MOST_POINTS = 800;
const MOST_MARKERS = 50;

type Profile = [quantity: Quantity, ...columns: FieldName[]];

const FLOW: Profile[] = [
  [QUANTITIES.T, 'T'],
  [{ title: 'Velocity', label: 'u', unit: 'm/s' }, 'ux', 'uy', 'uz'],
  [QUANTITIES.n, 'n'],
  [QUANTITIES.p, 'p', 'pxx'],
  [{ title: 'Shear stress', label: 'stress', unit: 'Pa' }, 'pxy', 'pxz'],
  [{ title: 'Heat flux', label: 'q', unit: 'W/m²' }, 'qx', 'qy', 'qz'],
];

const RESOLUTION: Profile[] = [
  [QUANTITIES.particles, 'particles'],
  [{ title: 'Step and cell size', label: 'ratio', unit: '' }, 'dtOverTau', 'cellOverMfp'],
];

const LEGEND_NAMES: Partial<Record<FieldName, string>> = {
  dtOverTau: 'time step over relaxation time',
  cellOverMfp: 'cell over mean free path',
};

export function profileSections({ fields, summary }: Results): Fragment {
  const { domain, gas } = summary.case;
  const x = thinned(fields.x, MOST_POINTS);
  const errorsOf = (column: FieldName): Float64Array | undefined => {
    const errors = (fields as Errors<FieldName>)[`${column}_se`];
    return errors && thinnedErrors(errors, MOST_POINTS);
  };
  const draw = ([quantity, ...columns]: Profile, fromZero: boolean): Markup =>
    lineChart({
      title: quantity.title,
      width: 590,
      x: coordinateAxis(domain, 0),
      y: { ...quantity, fromZero },
      series: columns.map((column) => ({
        name: columns.length > 1 ? (LEGEND_NAMES[column] ?? column) : undefined,
        x,
        y: thinned(fieldValues(fields, column, gas), MOST_POINTS),
        errors: errorsOf(column),
        marker: x.length <= MOST_MARKERS ? 'filled' : undefined,
      })),
    });
  return [
    section(
      'Profiles',
      fields.T_se && note(BANDS),
      gallery(FLOW.map((profile) => draw(profile, false))),
    ),
    section('Resolution', gallery(RESOLUTION.map((profile) => draw(profile, true)))),
  ];
}
