# The case of the checkpoints beside it. Neither it nor they may ever change.
gas: argon
domain: { x: [0, 4], y: [0, 2], cells: [4, 2], refine: { levels: 1, minParticles: 6 } }
initial: { numberDensity: 1e18, temperature: 300, velocity: [500, 0, 0] }
boundaries:
  xMin: inflow
  xMax: { type: pressure, pressure: 0.002, temperature: 300 }
  yMin: { type: wall, temperature: 300 }
  yMax: symmetry
bodies:
  - { name: step, shape: box, min: [2, -1], max: [3, 1], wall: { temperature: 400 } }
particles: { perCell: 20 }
time: { step: 5e-4, steps: 44, averageFrom: auto }
