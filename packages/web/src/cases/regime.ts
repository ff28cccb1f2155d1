/** The few numbers that say what kind of flow a case is. */
import type { Case, Results, State } from '@rarefy/core';
import {
  bodyElements,
  boxAround,
  coordinateAxis,
  cornersOf,
  freeStream,
  machNumber,
  meanFreePath,
  relaxationRate,
} from '@rarefy/core/internal';

export interface Regime {
  knudsen: number;
  /** What the mean free path is compared with. */
  length: number;
  mach: number;
  stepOverTau: number;
}

/** The free stream, or else the gas at the start. */
export function referenceState(spec: Case): State {
  return freeStream(spec) ?? spec.initial;
}

/** The fastest of the case's streams, walls and waves. */
export function referenceSpeed({ initial, boundaries }: Case): number {
  const moving = [initial, ...initial.regions, ...Object.values(boundaries)];
  return Math.max(
    ...moving.map((part) => ('velocity' in part ? Math.hypot(...part.velocity) : 0)),
    ...initial.waves.map(({ field, amplitude }) => (field[0] === 'u' ? Math.abs(amplitude) : 0)),
  );
}

/** The longest side of the bodies, or else the shortest of the domain. */
function referenceLength(results: Results): number {
  const { domain } = results.summary.case;
  const elements = bodyElements(results);
  const box =
    elements.length > 0
      ? boxAround(elements, (element) => cornersOf(results, element))
      : domain.cells.map((_, axis) => coordinateAxis(domain, axis).range);
  const sides = box.map(([min, max], axis) =>
    domain.axisymmetric && axis === 1 ? 2 * max : max - min,
  );
  return elements.length > 0 ? Math.max(...sides) : Math.min(...sides);
}

export function regimeOf(results: Results): Regime {
  const spec = results.summary.case;
  const { numberDensity, temperature } = referenceState(spec);
  const length = referenceLength(results);
  return {
    knudsen: meanFreePath(spec.gas, numberDensity, temperature) / length,
    length,
    mach: machNumber(spec.gas, referenceSpeed(spec), temperature),
    stepOverTau: spec.time.step * relaxationRate(spec, numberDensity, temperature),
  };
}
