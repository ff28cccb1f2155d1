/** The weight of a case that leaves it to the flow. */
import { defaultParticles } from '../../case/defaults.ts';
import { stepCount } from '../../case/duration.ts';
import { isAdaptive } from '../../case/grading.ts';
import { needsPilot } from '../../case/plain-stream.ts';
import { isAuto, wantedParticles } from '../../case/size.ts';
import type { Case } from '../../case/types.ts';
import { total } from '../../math/arrays.ts';
import { rounded } from '../../math/numbers.ts';
import type { Surface } from '../../mesh/types.ts';
import {
  countsOf,
  filledCells,
  particleWeight,
  type StateAt,
  statedCount,
} from '../../model/initial-moments.ts';
import { injectionOfStep } from '../../model/injection.ts';
import type { Start } from './coarse.ts';
import type { Forecast } from './forecast.ts';
import { runPilot } from './pilot.ts';

/** The flow counts as developed after this many pilot runs' time. Few runs last longer. */
const DEVELOPED = 16;
/** At its fullest, a run may hold this many times the wanted particles, up to this number. */
const CROWDING = { times: 10, particles: 4e6 };
/** The plain default stands if it is within this factor. */
const NEAR = 2;

export interface Choice {
  /** The molecules in a particle of relative weight 1. */
  weight: number;
  /** If a pilot run has been made. */
  forecast?: Forecast;
}

function fillsForEver(forecast: Forecast): boolean {
  return forecast.peak(Infinity) === Infinity;
}

function developedAt({ time }: Case, forecast: Forecast): number {
  return fillsForEver(forecast) ? stepCount(time) * time.step : DEVELOPED * forecast.duration;
}

/**
 * It does not depend on the run's end, which may be moved, unless an inlet fills a closed vessel. A
 * number of particles is that of the start or, if that is a vacuum, that of the developed flow.
 */
export async function chooseWeight(
  spec: Case,
  stateAt: StateAt,
  surface: Surface,
  start: Start,
): Promise<Choice> {
  const { mesh, moments } = start;
  const { particles } = spec;
  if (!isAuto(particles)) {
    // Adaptive weights keep the number all along, so they too go by the developed flow.
    const isOfLater =
      !('weight' in particles) && (isAdaptive(spec) || total(countsOf(moments, 1)) === 0);
    const forecast =
      isOfLater && needsPilot(spec) ? await runPilot(spec, stateAt, start) : undefined;
    const content = forecast?.at(developedAt(spec, forecast));
    if (!content) return { weight: particleWeight(particles, mesh, moments) };
    return { weight: content / statedCount(particles, mesh), forecast };
  }
  const plain = (): number => particleWeight(defaultParticles(spec), mesh, moments);
  if (!needsPilot(spec)) return { weight: plain() };

  const forecast = await runPilot(spec, stateAt, start);
  const wanted = wantedParticles(filledCells(mesh));
  const most = Math.max(wanted, Math.min(CROWDING.times * wanted, CROWDING.particles));
  const developed = developedAt(spec, forecast);
  const peak = forecast.peak(fillsForEver(forecast) ? developed : Infinity);
  const fullest = Math.max(peak, injectionOfStep(spec, surface, mesh).drawn);
  const weight = Math.max(forecast.at(developed) / wanted, fullest / most);
  const ratio = forecast.at(0) > 0 || weight === 0 ? plain() / weight : 0;
  return { weight: ratio < NEAR && ratio > 1 / NEAR ? plain() : rounded(weight, 2), forecast };
}
