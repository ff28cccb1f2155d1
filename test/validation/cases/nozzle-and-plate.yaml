name: Micro-nozzle, argon, throat radius 0.15 mm, with a plate
gas: argon
domain: { axisymmetric: true, x: [-1 mm, 5 mm], y: [0, 3 mm], cells: [120, 60] }
initial:
  pressure: 0.1 Pa
  temperature: 300
  regions: [{ x: [-1 mm, -0.2 mm], y: [0, 0.6 mm], pressure: 5 kPa }]
boundaries:
  xMin: { type: pressure, pressure: 5 kPa, temperature: 300 }
  xMax: vacuum
  yMax: vacuum
bodies:
  - name: nozzle
    shape: polygon
    points:
      [
        [-2 mm, 0.6 mm],
        [-0.6 mm, 0.6 mm],
        [0, 0.15 mm],
        [1.2 mm, 0.55 mm],
        [1.2 mm, 0.7 mm],
        [-0.9 mm, 0.7 mm],
        [-0.9 mm, 4 mm],
        [-2 mm, 4 mm],
      ]
    wall: { temperature: 300 }
  - { name: plate, shape: box, min: [4 mm, 0], max: [4.2 mm, 2 mm], wall: { temperature: 300 } }
particles: { count: 40000 }
time: { end: 100 us, averageFrom: 50 us }
