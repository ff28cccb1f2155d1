name: Benchmark, more particles than one WASM memory holds
gas: argon
domain: { x: [0, 1], y: [0, 1], z: [0, 1], cells: [64, 64, 64] }
initial: { numberDensity: 1.37e21, temperature: 273 }
boundaries:
  xMin: { type: wall, temperature: 273 }
  xMax: { type: wall, temperature: 273 }
  yMin: { type: wall, temperature: 273 }
  yMax: { type: wall, temperature: 273, velocity: [100, 0, 0] }
  zMin: { type: wall, temperature: 273 }
  zMax: { type: wall, temperature: 273 }
particles: { count: 1.5e8 }
time: { step: 2e-5, steps: 3 }
