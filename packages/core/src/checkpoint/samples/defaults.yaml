# The case of format-1-defaults, which leaves the step and the particles out. Neither may ever change.
gas: argon
domain: { x: [0, 1], cells: [2] }
initial: { numberDensity: 1e18, temperature: 300 }
boundaries: { xMin: { type: wall, temperature: 300 }, xMax: { type: wall, temperature: 400 } }
time: { steps: 40, averageFrom: auto }
