/** `report.html`: one page that holds all its pictures. */
import type { Fragment } from '../output/markup.ts';
import type { Results } from '../results/types.ts';
import { historySection } from './history.ts';
import { mapSections, sliceSections } from './maps.ts';
import { overview, runSection } from './overview.ts';
import { page } from './page.ts';
import { profileSections } from './profiles.ts';
import { surfaceCurveSection } from './surface-curves.ts';
import { surfaceViewSection } from './surface-views.ts';
import { totalsSection } from './totals.ts';

type Part = (results: Results) => Fragment | Promise<Fragment>;

/** The pictures of a run in one, two and three dimensions. */
const PICTURES: Part[][] = [
  [profileSections],
  [mapSections, surfaceCurveSection],
  [sliceSections, surfaceViewSection],
];

export async function renderReport(results: Results): Promise<string> {
  const { summary } = results;
  const parts = [totalsSection, ...PICTURES[summary.case.domain.cells.length - 1], historySection];
  const content = [overview(summary)];
  for (const part of parts) content.push(await part(results));
  return page(summary.case.name ?? 'Results', [content, runSection(summary)]);
}
