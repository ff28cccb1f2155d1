import { CaseError } from './error.ts';
import { parseCase, type ParseOptions } from './parse.ts';

/** A small valid case. Tests name its lines by number. */
export const SAMPLE = `name: Plate at 20 °C
gas: argon
domain: { x: [0, 1], y: [0, 0.5], cells: [10, 5] }
initial:
  numberDensity: 1e21
  temperature: 300
boundaries:
  xMin: inflow
  xMax: vacuum
  yMin: { type: wall, temperature: 20 °C }
  yMax: symmetry
bodies:
  - { shape: circle, center: [0.5, 0.2], radius: 10 cm, wall: { temperature: 400 } }
particles: { perCell: 20 }
time: { step: 1e-5, end: 1e-3 }
`;

/** The lines of the error that a case is refused with; none if it is accepted. */
export function errorsOf(input: string | object, options: ParseOptions = {}): string[] {
  try {
    parseCase(input, { file: 'c.yaml', ...options });
    return [];
  } catch (error) {
    if (error instanceof CaseError) return error.message.split('\n');
    throw error;
  }
}
