/** Small flows that between them use every phase of a step, and every kind of domain. */
const WALL = { type: 'wall', temperature: 273 };

export interface Workload {
  name: string;
  /** Steps taken before timing, in which the engine optimises and the flow takes shape. */
  warmUp: number;
  spec: object;
}

export const WORKLOADS: Workload[] = [
  {
    name: 'Couette flow, cn, 2,000 particles a cell',
    warmUp: 30,
    spec: {
      gas: 'argon',
      domain: { x: [0, 1], cells: [50] },
      initial: { numberDensity: 1.37e21, temperature: 273 },
      boundaries: {
        xMin: { ...WALL, velocity: [0, 500, 0] },
        xMax: { ...WALL, velocity: [0, -500, 0] },
      },
      particles: { perCell: 2000 },
      time: { step: 1e-4, steps: 1000 },
    },
  },
  {
    name: 'Cavity, cn, 64 particles a cell',
    warmUp: 20,
    spec: {
      gas: 'argon',
      domain: { x: [0, 0.375], y: [0, 0.375], cells: [48, 48] },
      initial: { numberDensity: 1.37e21, temperature: 273 },
      boundaries: { xMin: WALL, xMax: WALL, yMin: WALL, yMax: { ...WALL, velocity: [100, 0, 0] } },
      particles: { perCell: 64 },
      time: { step: 2e-5, steps: 1000 },
    },
  },
  {
    name: 'Sphere at Mach 22, cn, axisymmetric, refined and averaged',
    warmUp: 70,
    spec: {
      gas: 'argon',
      domain: {
        x: [-0.0192, 0.016],
        y: [0, 0.0288],
        axisymmetric: true,
        cells: [33, 27],
        refine: { levels: 2, minParticles: 40 },
      },
      initial: { numberDensity: 1e21, temperature: 13.3, velocity: [1500, 0, 0] },
      boundaries: { xMin: 'inflow', xMax: 'vacuum', yMax: 'inflow' },
      bodies: [
        { name: 'body', shape: 'circle', center: [0, 0], radius: 0.01, wall: { temperature: 300 } },
      ],
      particles: { count: 60_000 },
      time: { step: 3e-7, steps: 1000, averageFrom: 1.8e-5 },
    },
  },
  {
    name: 'Box, dsmc, 16 particles a cell',
    warmUp: 20,
    spec: {
      gas: 'argon',
      domain: { x: [0, 0.2], y: [0, 0.2], z: [0, 0.2], cells: [20, 20, 20] },
      initial: { numberDensity: 1.37e20, temperature: 273 },
      boundaries: Object.fromEntries(
        ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'].map((face) => [face, 'symmetry']),
      ),
      solver: { method: 'dsmc' },
      particles: { perCell: 16 },
      time: { step: 7e-6, steps: 1000 },
    },
  },
];
