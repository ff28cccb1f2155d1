name: Mach 8 argon over a sphere in 3D, with every default
gas: argon
domain: { x: [-3, 3], y: [-3, 3], z: [-3, 3], cells: [30, 30, 30] }
initial: { numberDensity: 7e18, temperature: 300, velocity: [2500, 0, 0] }
boundaries: { xMin: inflow, xMax: vacuum, yMin: inflow, yMax: inflow, zMin: inflow, zMax: inflow }
bodies:
  - { name: sphere, shape: sphere, center: [0, 0, 0], radius: 1, wall: { temperature: 300 } }
time: { end: 1, tolerance: 1 % }
