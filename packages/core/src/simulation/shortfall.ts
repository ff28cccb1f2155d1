/** What a run that has ended set out to do, and did not. */
import type { Case } from '../case/types.ts';
import type { Averages } from './averages.ts';
import type { Drift } from './drift.ts';
import { nextRung, patience } from './schedule.ts';
import type { Uncertainty } from './uncertainty.ts';
import { print } from './warnings.ts';

const LATER = 'Resume with a later time.end';

function describe({ what, share }: Drift): string {
  return `${what} changed by ${share < 1 ? `${print(100 * share, 2)} %` : 'more than its size'}`;
}

function unsettled(spec: Case, step: number, averages: Averages): string | undefined {
  const drift = averages.drift();
  const means = `The results are means over the last ${averages.stepsAt(step)} steps.`;
  const nextLook = nextRung(Math.max(step, patience(spec)) - 1);
  if (!averages.window.isFinal && (drift || step < nextLook)) {
    const look = `it cannot be judged steady before ${print(nextLook * spec.time.step)} s`;
    const reason = drift && step >= patience(spec) ? describe(drift) : look;
    return `The flow has not settled: ${reason}. ${means} ${LATER}, or give time.averageFrom.`;
  }
  if (drift) {
    return (
      `The flow had not settled: ${describe(drift)} during the averaging, which the standard ` +
      `errors do not cover. ${LATER} and a later time.averageFrom.`
    );
  }
  if (spec.time.averageFrom === 'auto' && 2 * averages.stepsAt(step) < patience(spec)) {
    return `The flow settled too late for its standard errors to be sound. ${means} ${LATER}.`;
  }
  return undefined;
}

function imprecise({ time: { tolerance } }: Case, uncertainty: Uncertainty): string | undefined {
  if (tolerance === undefined) return undefined;
  const weakest = uncertainty.weakestLoad();
  if (weakest && weakest.error <= tolerance) return undefined;
  const known = weakest ? `: ${weakest.name} is known to ${print(100 * weakest.error, 2)} %` : '';
  return `The run ended short of time.tolerance${known}. ${LATER}.`;
}

export function shortfall(
  spec: Case,
  step: number,
  averages: Averages,
  uncertainty: Uncertainty,
): string[] {
  const warning = unsettled(spec, step, averages) ?? imprecise(spec, uncertainty);
  return warning === undefined ? [] : [warning];
}
