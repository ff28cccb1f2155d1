name: 1D, cn, sliding walls, settles after the checkpoint
gas: argon
domain: { x: [0, 1], cells: [10] }
initial: { numberDensity: 1.37e19, temperature: 273 }
boundaries:
  xMin: { type: wall, temperature: 273, velocity: [0, 300, 0] }
  xMax: { type: wall, temperature: 273, velocity: [0, -300, 0], accommodation: 0.8 }
particles: { perCell: 100 }
time: { step: 1e-4, steps: 150, averageFrom: auto }
