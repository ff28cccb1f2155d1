/** `report.html`: one page that holds all its pictures. */
import type { Fragment } from '../output/markup.ts';
import type { Results } from '../results/types.ts';
import { historySection } from './history.ts';
import { mapSections, sliceSections } from './maps.ts';
import { averagingNote, distrustSection, runSection } from './overview.ts';
import { page } from './page.ts';
import { profileSections } from './profiles.ts';
import { sceneSection } from './scene.ts';
import { surfaceCurveSection } from './surface-curves.ts';
import { surfaceViewSection } from './surface-views.ts';
import { totalsSection } from './totals.ts';

type Part = (results: Results) => Fragment | Promise<Fragment>;

/** The pictures of a run in one, two and three dimensions. */
const PICTURES: Part[][] = [
  [profileSections],
  [mapSections, surfaceCurveSection],
  [sceneSection, sliceSections, surfaceViewSection],
];

export async function renderReport(results: Results): Promise<string> {
  const { summary } = results;
  const parts = [...PICTURES[summary.case.domain.cells.length - 1], historySection];
  const content = [averagingNote(summary), totalsSection(results), distrustSection(summary)];
  for (const part of parts) content.push(await part(results));
  // Only a run in 3D has a script, which turns its bodies.
  const viewer = summary.case.domain.z && (await import('../../build/viewer.js')).VIEWER;
  return page(summary.case.name ?? 'Results', [content, runSection(summary)], viewer);
}
