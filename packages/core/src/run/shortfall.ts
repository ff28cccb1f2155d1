/** What a run that has ended set out to do, and did not. */
import type { Case } from '../case/types.ts';
import { rounded } from '../math/numbers.ts';
import type { Transient } from '../results/transients.ts';
import type { Averages } from './averages.ts';
import type { Flow } from './flow.ts';
import type { Uncertainty } from './uncertainty.ts';

const LATER = 'Resume with a later time.end';

function describe({ what, share }: Transient): string {
  return `${what} changed by ${share < 1 ? `${rounded(100 * share, 2)} %` : 'more than its size'}`;
}

function unsettled({ spec, approach }: Flow, step: number, averages: Averages): string | undefined {
  const transient = averages.transient();
  const coarsely = approach.isCoarse
    ? ', with the few particles and the coarse cells of the start'
    : '';
  const means = `The results are means over the last ${averages.stepsAt(step)} steps${coarsely}.`;
  const nextLook = approach.nextPoint(Math.max(step, approach.firstLook) - 1);
  if (!averages.window.isFinal && (transient || step < nextLook || approach.isCoarse)) {
    const look = `it cannot be judged steady before ${rounded(nextLook * spec.time.step)} s`;
    const reason = transient && step >= approach.firstLook ? describe(transient) : look;
    return `The flow has not settled: ${reason}. ${means} ${LATER}, or give time.averageFrom.`;
  }
  if (transient) {
    return (
      `The flow had not settled: ${describe(transient)} during the averaging, which the standard ` +
      `errors do not cover. ${LATER} and a later time.averageFrom.`
    );
  }
  if (spec.time.averageFrom === 'auto' && 2 * averages.stepsAt(step) < approach.leastSpan) {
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
  flow: Flow,
  step: number,
  averages: Averages,
  uncertainty: Uncertainty,
): string[] {
  const warning = unsettled(flow, step, averages) ?? imprecise(flow.spec, uncertainty);
  return warning === undefined ? [] : [warning];
}
