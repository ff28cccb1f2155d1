name: 3D, dsmc, a body from an STL file
gas: argon
domain: { x: [0, 3 cm], y: [0, 3 cm], z: [0, 2 cm], cells: [3, 3, 2] }
initial: { numberDensity: 2e20, temperature: 200, velocity: [700, 0, 0] }
boundaries:
  { xMin: inflow, xMax: vacuum, yMin: inflow, yMax: inflow, zMin: periodic, zMax: periodic }
bodies:
  - {
      name: tetrahedron,
      file: body.stl,
      scale: 1 mm,
      wall: { temperature: 300, accommodation: 0.9 },
    }
solver: { method: dsmc }
particles: { perCell: 60 }
time: { step: 4 us, steps: 70, averageFrom: 160 us }
