/** What keeps a pressure face from doing what its user means. */
import { supplies } from '../case/openings.ts';
import type { Case } from '../case/types.ts';
import { meanFreePath } from '../gas/properties.ts';
import { printPlain } from '../math/numbers.ts';

/** The Knudsen number from which vacuum technology calls a flow molecular. */
const MOLECULAR = 0.5;

/** @param length That of the flow, as in `Regime`. */
export function molecularFaces(spec: Case, length: number): string[] {
  return supplies(spec).flatMap(({ name, numberDensity, temperature }) => {
    const knudsen = meanFreePath(spec.gas, numberDensity, temperature) / length;
    if (spec.boundaries[name]?.type !== 'pressure' || knudsen < MOLECULAR) return [];
    return [
      `The flow at ${name} is nearly free-molecular (Kn = ${printPlain(knudsen, 2)}), and there a ` +
        'pressure face is not a vessel: its gas moves with the flow, so too much passes. For a ' +
        `vessel at this pressure, set boundaries.${name}.type to reservoir.`,
    ];
  });
}
