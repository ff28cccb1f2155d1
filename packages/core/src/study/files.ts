/** What a study's folder holds. */
import type { Case } from '../case/types.ts';
import { csv } from '../output/csv.ts';
import type { OutputFile } from '../output/file.ts';
import { json } from '../output/json.ts';
import { tableFromRows } from '../output/table.ts';
import { isAboveFloor } from './errors.ts';
import { STUDIED } from './studied.ts';
import type { MethodErrors, Study } from './study.ts';

export const STUDY_FILES = {
  table: 'convergence.csv',
  summary: 'convergence.json',
  html: 'convergence.html',
  step: 'error-against-step.svg',
  cost: 'error-against-cost.svg',
};

/** A row for each error. A method's order is repeated on its rows, and empty if it has none. */
export function errorRows(methods: readonly MethodErrors[]): Record<string, string | number>[] {
  return methods.flatMap(({ name, points, fit }) =>
    points.map((point) => ({
      method: name,
      step: point.step,
      error: point.error,
      noiseFloor: point.noiseFloor,
      aboveFloor: Number(isAboveFloor(point)),
      cpuSeconds: point.cpuSeconds,
      order: fit?.order ?? '',
      slope: fit?.slope ?? '',
    })),
  );
}

export async function studyFiles(study: Study, input: Case): Promise<OutputFile[]> {
  const { field, seeds, warnings } = study;
  const methods = study.methods.map(({ runs, fit, ...rest }) => ({ ...rest, fit: fit ?? null }));
  const summary = {
    formatVersion: 1,
    case: input,
    field,
    unit: STUDIED[field].unit,
    seeds,
    methods,
    warnings,
  };
  const { drawStudy } = await import('./page.ts');
  const drawn = drawStudy(study, input);
  return [
    { name: STUDY_FILES.table, content: csv(tableFromRows(errorRows(study.methods))) },
    { name: STUDY_FILES.summary, content: [json(summary)] },
    ...(['html', 'step', 'cost'] as const).map((key) => ({
      name: STUDY_FILES[key],
      content: [drawn[key]],
    })),
  ];
}
