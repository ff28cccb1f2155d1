/** Cases that end within a second or so. */

/** Gas that all but takes the temperature of its walls. */
export function between(wallTemperature: number): string {
  return `gas: argon
domain: { x: [0, 1], cells: [8] }
initial: { numberDensity: 1e18, temperature: 300 }
boundaries:
  xMin: { type: wall, temperature: ${wallTemperature} } # the left wall
  xMax: { type: wall, temperature: ${wallTemperature} }
particles: { perCell: 2000 }
time: { step: 5e-3, steps: 24, averageFrom: 0.06 }
`;
}

/** It takes in what could differ between engines: a curved body, inflow and refinement. */
export const CYLINDER = `gas: argon
domain: { x: [-3 cm, 3 cm], y: [0, 3 cm], cells: [24, 12], refine: { levels: 2, minParticles: 20 } }
initial: { numberDensity: 1e21, temperature: 200, velocity: [1300, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: inflow }
bodies: [{ shape: circle, center: [0, 0], radius: 8 mm, wall: { temperature: 300 } }]
particles: { perCell: 40 }
time: { step: 1 us, steps: 36, averageFrom: 20 us }
seed: 7
`;
