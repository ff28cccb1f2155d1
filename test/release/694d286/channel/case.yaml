name: 2D, cn, pressure faces
gas: argon
domain: { x: [0, 3 um], y: [0, 0.5 um], cells: [6, 3] }
initial: { pressure: 1.5 bar, temperature: 300 }
boundaries:
  xMin: { type: pressure, pressure: 2 bar, temperature: 300 }
  xMax: { type: pressure, pressure: 1 bar, temperature: 300 }
  yMin: { type: wall, temperature: 300 }
  yMax: symmetry
particles: { perCell: 70 }
time: { step: 0.4 ns, steps: 90, averageFrom: 24 ns }
