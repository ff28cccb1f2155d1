/** The tables on which a time-step study ends. */
import { isAboveFloor, printPlain, STUDIED, type Study } from '@rarefy/core/internal';
import { formatTable } from './format.ts';

export function describeStudy({ methods, field, reference }: Study, report: string): string[] {
  const { unit } = STUDIED[field];
  const errors = methods.flatMap(({ name, points }) =>
    points.map((point) => [
      name,
      point.step.toExponential(),
      printPlain(point.error, 4),
      printPlain(point.noiseFloor, 4),
      point.cpuSeconds.toFixed(2),
      isAboveFloor(point) ? '' : 'under the floor',
    ]),
  );
  const orders = methods.map(({ name, fit }) =>
    fit
      ? [name, fit.order.toFixed(2), fit.slope.toFixed(2), String(fit.points)]
      : [name, '-', '-', '-'],
  );
  return [
    '',
    `L2 error of ${field}, against ${reference ? 'the reference table' : "each method's smallest step"}:`,
    '',
    ...formatTable([
      ['Method', 'step (s)', `error (${unit})`, `noise floor (${unit})`, 'CPU (s)', ''],
      ...errors,
    ]),
    '',
    ...formatTable([['Method', 'order', 'plain slope', 'points fitted'], ...orders]),
    '',
    `The plots are in ${report}`,
  ];
}
