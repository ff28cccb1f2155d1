/** What a run that has ended set out to do, and did not. */
import type { Case } from '../case/types.ts';
import { rounded } from '../math/numbers.ts';
import type { Transient } from '../results/transients.ts';
import type { Averages } from './averages.ts';
import { leastSteadySteps, nextSchedulePoint } from './schedule.ts';
import type { Uncertainty } from './uncertainty.ts';

const LATER = 'Resume with a later time.end';

function describe({ what, share }: Transient): string {
  return `${what} changed by ${share < 1 ? `${rounded(100 * share, 2)} %` : 'more than its size'}`;
}

function unsettled(spec: Case, step: number, averages: Averages): string | undefined {
  const transient = averages.transient();
  const means = `The results are means over the last ${averages.stepsAt(step)} steps.`;
  const nextLook = nextSchedulePoint(Math.max(step, leastSteadySteps(spec)) - 1);
  if (!averages.window.isFinal && (transient || step < nextLook)) {
    const look = `it cannot be judged steady before ${rounded(nextLook * spec.time.step)} s`;
    const reason = transient && step >= leastSteadySteps(spec) ? describe(transient) : look;
    return `The flow has not settled: ${reason}. ${means} ${LATER}, or give time.averageFrom.`;
  }
  if (transient) {
    return (
      `The flow had not settled: ${describe(transient)} during the averaging, which the standard ` +
      `errors do not cover. ${LATER} and a later time.averageFrom.`
    );
  }
  if (spec.time.averageFrom === 'auto' && 2 * averages.stepsAt(step) < leastSteadySteps(spec)) {
    return `The flow settled too late for its standard errors to be sound. ${means} ${LATER}.`;
  }
  return undefined;
}

function imprecise({ time: { tolerance } }: Case, uncertainty: Uncertainty): string | undefined {
  if (tolerance === undefined) return undefined;
  const weakest = uncertainty.weakest();
  if (weakest && weakest.error <= tolerance) return undefined;
  const known = weakest ? `: ${weakest.name} is known to ${rounded(100 * weakest.error, 2)} %` : '';
  const { byBalance = Infinity } = weakest ?? {};
  const shortcut =
    byBalance <= tolerance
      ? `, or take that flow from the other openings, whose sum is known to ${rounded(100 * byBalance, 2)} %`
      : '';
  return `The run ended short of time.tolerance${known}. ${LATER}${shortcut}.`;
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
