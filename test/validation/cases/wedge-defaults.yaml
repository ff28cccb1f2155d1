name: Mach 5 argon over a wedge, with every default
gas: argon
domain: { x: [-2 cm, 12 cm], y: [0, 8 cm], cells: [70, 40] }
initial: { numberDensity: 1e21, temperature: 200, velocity: [1300, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: inflow }
bodies:
  - {
      name: wedge,
      shape: polygon,
      points: [[0, 0], [8 cm, -3 cm], [8 cm, 3 cm]],
      wall: { temperature: 300 },
    }
time: { end: 20 ms, tolerance: 1 % }
