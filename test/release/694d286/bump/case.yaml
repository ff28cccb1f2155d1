name: 2D, cn, a body in a stream, refined
gas: argon
domain:
  x: [-3 cm, 2 cm]
  y: [0, 3 cm]
  cells: [5, 3]
  refine: { levels: 1, minParticles: 35 }
initial: { numberDensity: 1e21, temperature: 200, velocity: [900, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: symmetry, yMax: inflow }
bodies:
  - name: bump
    shape: polygon
    points: [[-8 mm, 0], [-6 mm, 6 mm], [0, 8 mm], [6 mm, 6 mm], [8 mm, 0]]
    wall: { temperature: 300 }
particles: { perCell: 90 }
time: { step: 4 us, steps: 90, averageFrom: 240 us }
