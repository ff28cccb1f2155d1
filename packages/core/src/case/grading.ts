/** Which cases are graded: their cells have weights or steps of their own. */
import type { Problem } from './conditions.ts';
import type { CaseProblem } from './error.ts';
import { isOpening } from './openings.ts';
import { allConditions } from './surfaces.ts';
import type { Case } from './types.ts';
import { isUnsteady } from './unsteady.ts';
import { hasInlet } from './vessel.ts';
import { hasPump, placedWalls } from './walls.ts';

type Settings = Pick<Case, 'particles' | 'time'>;

export function isAdaptive({ particles }: Pick<Case, 'particles'>): boolean {
  return particles.weighting === 'adaptive';
}

export function isGraded(spec: Settings): boolean {
  return isAdaptive(spec) || spec.time.local === true;
}

/** Whether only the steady flow is wanted, and the case leaves room to reach it with less. */
export function startsCoarse(spec: Settings): boolean {
  const { local, averageFrom, coarseUntil } = spec.time;
  return local || (isAdaptive(spec) && (averageFrom === 'auto' || coarseUntil !== undefined));
}

function hasWayOut(problem: Problem): boolean {
  return allConditions(problem).some((one) => isOpening(one) && one.type !== 'massFlow');
}

/**
 * Whether some gas may be unable to leave; a pump may take only some species. Steps that differ would change
 * how much there is of it, since they conserve the sum of mass over step.
 */
export function trapsGas(problem: Problem): boolean {
  return !hasWayOut(problem) && (problem.gas.mixture !== undefined || !hasPump(problem));
}

/** Why a case cannot have local steps, if it cannot. */
export function againstLocalSteps(
  spec: Problem,
  averageFrom: Case['time']['averageFrom'],
): string | undefined {
  if (averageFrom === undefined) {
    return 'is for steady flows, and this run follows its flow in time; give time.averageFrom';
  }
  if (placedWalls(spec).some(({ wall }) => isUnsteady(wall))) {
    return 'is for steady flows, and a wall changes with time; take t out of its formula';
  }
  if (hasInlet(spec) && !hasWayOut(spec) && !hasPump(spec)) {
    return 'is for steady flows, and this vessel fills for ever; give it an outlet';
  }
  return spec.acceleration && 'cannot follow curved flights; remove the acceleration';
}

/** Whether a case that leaves its step to the defaults gets local steps. Snapshots follow the flow in time. */
export function isUsuallyLocal(
  problem: Problem,
  { averageFrom }: Partial<Case['time']>,
  output: Case['output'],
): boolean {
  return (
    averageFrom === 'auto' && output.every === undefined && !againstLocalSteps(problem, averageFrom)
  );
}

function againstCoarseUntil(spec: Case): string | undefined {
  const { coarseUntil, averageFrom } = spec.time;
  if (!coarseUntil) return undefined;
  if (!isGraded(spec)) return 'needs time.local or adaptive weights; set one of those';
  if (averageFrom === undefined) return 'is for steady flows; give time.averageFrom';
  const isLate = averageFrom !== 'auto' && coarseUntil >= averageFrom;
  return isLate ? `must come before time.averageFrom, at ${averageFrom} s; lower it` : undefined;
}

export function* checkGrading(spec: Case): Generator<CaseProblem, void> {
  const reasons = {
    local: spec.time.local && againstLocalSteps(spec, spec.time.averageFrom),
    coarseUntil: againstCoarseUntil(spec),
  };
  for (const [key, reason] of Object.entries(reasons)) {
    if (reason) yield { key: ['time', key], message: `${reason}, or remove time.${key}` };
  }
}
