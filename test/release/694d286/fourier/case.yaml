name: 1D, dsmc, still settling at the later end
gas: helium
domain: { x: [0, 1 mm], cells: [10] }
initial: { pressure: 1 mbar, temperature: 300 }
boundaries:
  xMin: { type: wall, temperature: 250 }
  xMax: { type: wall, temperature: 450 }
solver: { method: dsmc }
particles: { perCell: 100 }
time: { step: 10 ns, steps: 282, averageFrom: auto }
