/** The warning of a run that ends far from the number of particles that its case means. */
import { isAdaptive } from '../case/grading.ts';
import { supplies } from '../case/openings.ts';
import { isAuto, wantedParticles } from '../case/size.ts';
import { printCount, printPlain, rounded } from '../math/numbers.ts';
import { filledCells, statedCount } from '../model/initial-moments.ts';
import type { Flow } from './flow.ts';

/** This factor doubles or halves the noise. */
const FAR = 4;

const about = (count: number): string => printCount(rounded(count, 2));

export function countWarnings(
  { spec, mesh, scales }: Pick<Flow, 'spec' | 'mesh' | 'scales'>,
  atStart: number,
  atEnd: number,
  endsWith = 'ends with',
): string[] {
  const isChosen = isAuto(spec.particles);
  // A weight names no number of particles, and adaptive weights keep to one that is named.
  if ('weight' in spec.particles ? !isChosen : isAdaptive(spec)) return [];
  const stated = Math.max(1, atStart || statedCount(spec.particles, mesh));
  const meant = isChosen ? wantedParticles(filledCells(mesh)) : stated;
  if (atEnd <= FAR * meant && FAR * atEnd >= meant) return [];

  const setFor = atStart > 0 ? `the start, which has ${printCount(atStart)}` : 'the developed flow';
  const cause = isChosen
    ? `where the default is ${about(meant)}`
    : `since their number is set for ${setFor}`;
  const far = `The run ${endsWith} ${printCount(atEnd)} particles, ${cause}.`;
  if (atEnd === 0) return [`${far} Check the openings and time.end.`];
  const weight = printPlain((scales.weight * atEnd) / meant, 2);
  const cure = `${far} To end with ${about(meant)}, set particles.weight to ${weight}`;
  if (atStart <= FAR * atEnd) return [`${cure}${isChosen ? '' : ', or leave particles out'}.`];
  const thinner = supplies(spec).length > 0 ? ', or with fewer from a thinner initial gas' : '';
  return [`${cure}. That run starts with ${about((atStart * meant) / atEnd)}${thinner}.`];
}
