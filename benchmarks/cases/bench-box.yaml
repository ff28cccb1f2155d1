name: Benchmark, DSMC in a box
gas: argon
domain: { x: [0, 0.4], y: [0, 0.4], z: [0, 0.4], cells: [40, 40, 40] }
initial: { numberDensity: 1.37e20, temperature: 273 }
boundaries:
  { xMin: symmetry, xMax: symmetry, yMin: symmetry, yMax: symmetry, zMin: symmetry, zMax: symmetry }
solver: { method: dsmc }
particles: { perCell: 16 }
time: { step: 7e-6, steps: 100 }
