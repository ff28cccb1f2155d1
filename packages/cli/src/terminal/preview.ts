/** What `rarefy check` prints. */
import {
  describeChoices,
  describeGas,
  type Preview,
  referenceState,
  printBytes,
  printCount,
  printPlain,
  rounded,
} from '@rarefy/core/internal';
import { formatDuration, formatTable } from './format.ts';

function withPeak(usual: number, peak: number): string {
  return peak > 1.2 * usual
    ? `${printPlain(usual)}, and up to ${printPlain(peak)}`
    : printPlain(usual);
}

function averaging({ averageFrom }: Preview['case']['time']): string {
  if (averageFrom === undefined) return 'none: the results are those of the last instant';
  return averageFrom === 'auto' ? 'once the flow is steady' : `from ${printPlain(averageFrom)} s`;
}

function particleCounts({ particles, expectedParticles, peakParticles }: Preview): string {
  const about = (count: number): string => `about ${printCount(rounded(count, 2))}`;
  const [fewer, more] = [Math.min, Math.max].map((pick) => pick(particles, expectedParticles));
  return [
    `${printCount(particles)} at the start`,
    ...(peakParticles > 1.2 * more ? [`up to ${about(peakParticles)}`] : []),
    ...(more > 1.2 * fewer ? [`later ${about(expectedParticles)}`] : []),
  ].join(', ');
}

export function describePreview(preview: Preview, file: string): string[] {
  const { name, solver, time } = preview.case;
  const { steps, advice } = preview;
  const atMost = time.tolerance === undefined ? '' : 'at most ';
  const rows = [
    ['Gas', describeGas(preview.case.gas, referenceState(preview.case))],
    ['Method', solver.method === 'dsmc' ? 'dsmc' : `${solver.method} with ${solver.model}`],
    [
      'Knudsen number',
      `${printPlain(preview.knudsen)}, on a length of ${printPlain(preview.length)} m`,
    ],
    ['Mach number', printPlain(preview.mach)],
    ['Mean free path', `${printPlain(preview.meanFreePath)} m`],
    ['Cell / mean free path', withPeak(preview.cellOverMfp, preview.peakCellOverMfp)],
    ['Time step', `${printPlain(time.step)} s`],
    ...Object.entries(describeChoices(preview.case)),
    ['Δt/τ', withPeak(preview.dtOverTau, preview.peakDtOverTau)],
    ['Cells crossed in a step', printPlain(preview.cellsPerStep)],
    ['Steps', `${atMost}${printCount(steps)}, to ${printPlain(steps * time.step)} s`],
    ['Averages', averaging(time)],
    ['Cells', `${printCount(preview.cells)} at the start`],
    ['Particles', particleCounts(preview)],
    ['Memory', `about ${printBytes(preview.memoryBytes)}`],
    ['Time', `${atMost}about ${formatDuration(preview.estimatedSeconds)} on one thread`],
  ];
  return [
    `${name ?? file}: the case is valid.`,
    '',
    ...formatTable(rows, 2),
    '',
    ...advice.map((one) => `Advice: ${one}`),
    ...(advice.length + preview.warnings.length > 0 ? [] : ['No setting looks unsound.']),
  ];
}
