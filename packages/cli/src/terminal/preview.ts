/** What `rarefy check` prints. */
import { type Preview, printBytes } from '@rarefy/core/internal';
import { formatCount, formatDuration, formatTable } from './format.ts';

/** Three significant digits, without the zeros at their end. */
function brief(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const isPlain = rounded === 0 || (rounded >= 1e-3 && rounded < 1e5);
  return isPlain ? String(rounded) : rounded.toExponential();
}

function withPeak(usual: number, peak: number): string {
  return peak > 1.2 * usual ? `${brief(usual)}, and up to ${brief(peak)}` : brief(usual);
}

function averaging({ averageFrom }: Preview['case']['time']): string {
  if (averageFrom === undefined) return 'none: the results are those of the last instant';
  return averageFrom === 'auto' ? 'once the flow is steady' : `from ${brief(averageFrom)} s`;
}

export function describePreview(preview: Preview, file: string): string[] {
  const { name, solver, time } = preview.case;
  const { particles, expectedParticles, steps, advice } = preview;
  const atMost = time.tolerance === undefined ? '' : 'at most ';
  const later = expectedParticles > 1.2 * particles;
  const rows = [
    ['Method', solver.method === 'dsmc' ? 'dsmc' : `${solver.method} with ${solver.model}`],
    ['Knudsen number', `${brief(preview.knudsen)}, on a length of ${brief(preview.length)} m`],
    ['Mach number', brief(preview.mach)],
    ['Mean free path', `${brief(preview.meanFreePath)} m`],
    ['Cell / mean free path', withPeak(preview.cellOverMfp, preview.peakCellOverMfp)],
    ['Time step', `${brief(time.step)} s`],
    ['Δt/τ', withPeak(preview.dtOverTau, preview.peakDtOverTau)],
    ['Cells crossed in a step', brief(preview.cellsPerStep)],
    ['Steps', `${atMost}${formatCount(steps)}, to ${brief(steps * time.step)} s`],
    ['Averages', averaging(time)],
    ['Cells', `${formatCount(preview.cells)} at the start`],
    [
      'Particles',
      `${formatCount(particles)} at the start` +
        (later ? `, later about ${formatCount(Number(expectedParticles.toPrecision(2)))}` : ''),
    ],
    ['Memory', `about ${printBytes(preview.memoryBytes)}`],
    ['Time', `${atMost}about ${formatDuration(preview.estimatedSeconds)} on one thread`],
  ];
  return [
    `${name ?? file}: the case is valid.`,
    '',
    ...formatTable(rows, 2),
    '',
    ...(advice.length > 0 ? advice.map((one) => `Advice: ${one}`) : ['No setting looks unsound.']),
  ];
}
