/** The fields of a 1D run, as curves. */
import type { Fragment, Markup } from '../output/markup.ts';
import {
  drawnFields,
  errorsOf,
  fieldNamed,
  fieldValues,
  type Quantity,
} from '../results/columns.ts';
import type { Results } from '../results/types.ts';
import { coordinateAxis } from './coordinates.ts';
import { BANDS, gallery, note, section } from './page.ts';
import { lineChart } from './plot/line-chart.ts';
import { thinned, thinnedErrors } from './plot/thin.ts';

const MOST_POINTS = 800;
const MOST_MARKERS = 50;

interface Profile {
  title: string;
  label: string;
  /** Fields of one unit. */
  names: string[];
}

/** Fields that share a chart. Any other that is drawn gets a chart of its own. */
const SHARED: Record<'flow' | 'resolution', Profile[]> = {
  flow: [
    { title: 'Pressure', label: 'p', names: ['p', 'pxx'] },
    { title: 'Velocity', label: 'u', names: ['ux', 'uy', 'uz'] },
    { title: 'Shear stress', label: 'stress', names: ['pxy', 'pxz'] },
    { title: 'Heat flux', label: 'q', names: ['qx', 'qy', 'qz'] },
  ],
  resolution: [
    { title: 'Step and cell size', label: 'ratio', names: ['dtOverTau', 'cellOverMfp'] },
  ],
};

function legendOf({ name, title, resolution }: Quantity): string {
  return resolution ? title.toLowerCase() : name;
}

export function profileSections({ fields, summary: { case: spec } }: Results): Fragment {
  const x = thinned(fields.x, MOST_POINTS);
  const draw = ({ title, label, names }: Profile, fromZero: boolean): Markup => {
    const curves = names.map((name) => fieldNamed(spec, name)!);
    return lineChart({
      title,
      width: 590,
      x: coordinateAxis(spec.domain, 0),
      y: { label, unit: curves[0].unit, fromZero },
      series: curves.map((field) => {
        const errors = errorsOf(fields, field.name);
        return {
          name: curves.length > 1 ? legendOf(field) : undefined,
          x,
          y: thinned(fieldValues(fields, field, spec), MOST_POINTS),
          errors: errors && thinnedErrors(errors, MOST_POINTS),
          marker: x.length <= MOST_MARKERS ? 'filled' : undefined,
        };
      }),
    });
  };
  const charts = (topic: keyof typeof SHARED): Markup => {
    const sharing = SHARED[topic].flatMap(({ names }) => names);
    const alone = drawnFields(spec, topic)
      .filter(({ name, derive }) => !derive && !sharing.includes(name))
      .map(({ name, title, label }) => ({ title, label, names: [name] }));
    return gallery([...alone, ...SHARED[topic]].map((one) => draw(one, topic === 'resolution')));
  };
  return [
    section('Profiles', fields.T_se && note(BANDS), charts('flow')),
    section('Resolution', charts('resolution')),
  ];
}
