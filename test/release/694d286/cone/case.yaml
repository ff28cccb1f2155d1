name: Axisymmetric, cn, a cone in a stream
gas: argon
domain: { axisymmetric: true, x: [-2 cm, 3 cm], y: [0, 4 cm], cells: [5, 4] }
initial: { numberDensity: 5e20, temperature: 200, velocity: [900, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMax: inflow }
bodies:
  - name: cone
    shape: polygon
    points: [[-3 mm, 0], [13 mm, 14 mm], [13 mm, 0]]
    wall: { temperature: 300 }
particles: { perCell: 60 }
time: { step: 4 us, steps: 70, averageFrom: 160 us }
