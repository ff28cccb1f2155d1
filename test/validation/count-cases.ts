/** Flows whose amount of gas no formula of the case's states gives. None sets its particles. */
const wall = { temperature: 300 };
const EMPTY = { numberDensity: 1, temperature: 300 };
const vessel = (pressure: number): object => ({ type: 'reservoir', pressure, temperature: 300 });
const box = (min: number[], max: number[]): object => ({ shape: 'box', min, max, wall });
const solid = { type: 'wall', ...wall };
const SIDE = [0, 0.05];

const revolved = (cells: number): object => ({
  x: SIDE,
  y: SIDE,
  cells: [cells, cells],
  axisymmetric: true,
});

/** A plate over xMin, but for a hole of this radius or half-width. */
const inlet = (radius: number): object => box([-0.01, radius], [1e-6, 0.06]);

const JET = {
  gas: 'argon',
  domain: revolved(20),
  initial: EMPTY,
  boundaries: { xMin: vessel(1e-3), xMax: 'vacuum', yMax: 'vacuum' },
  bodies: [inlet(0.0025)],
  time: { end: 2e-3 },
};

const CHAMBER = {
  ...JET,
  domain: { x: SIDE, y: SIDE, cells: [10, 10] },
  boundaries: { xMin: vessel(1e-3), xMax: solid, yMin: 'symmetry', yMax: solid },
  bodies: [inlet(2e-4)],
  time: { step: 5e-5, end: 0.1 },
};

export const COUNT_CASES = {
  'a small inlet around an axis': JET,
  'a dense jet': {
    ...JET,
    domain: revolved(50),
    boundaries: { ...JET.boundaries, xMin: vessel(100) },
    time: { end: 6e-4 },
  },
  'a jet into a domain that starts full': { ...JET, initial: { pressure: 1e-3, temperature: 300 } },
  'a sphere that covers most of a face and a box': {
    ...JET,
    domain: { x: SIDE, y: SIDE, z: SIDE, cells: [16, 16, 16] },
    boundaries: { ...JET.boundaries, yMin: 'symmetry', zMin: 'symmetry', zMax: 'vacuum' },
    bodies: [{ shape: 'sphere', center: [0, 0.05, 0.05], radius: 0.064, wall }],
    time: { end: 1e-3 },
  },
  'a chamber that fills through a slit': CHAMBER,
  'a pumped chamber': {
    ...CHAMBER,
    boundaries: { ...CHAMBER.boundaries, xMax: 'vacuum' },
    bodies: [inlet(2e-5), box([0.0499, -0.01], [0.06, 0.0499])],
    time: { step: 2e-4, end: 0.8 },
  },
  'a chamber that drains': {
    ...CHAMBER,
    initial: { pressure: 1e-3, temperature: 300 },
    boundaries: { ...CHAMBER.boundaries, xMin: 'vacuum' },
    time: { step: 1e-4, end: 0.2 },
  },
  'a dense channel in a block': {
    ...CHAMBER,
    domain: { x: SIDE, y: SIDE, cells: [25, 100] },
    boundaries: { ...CHAMBER.boundaries, xMin: vessel(100), xMax: 'vacuum' },
    bodies: [box([-0.01, 0.003], [0.04, 0.06])],
    time: { end: 1.5e-3 },
  },
  'a long tube that fills from one end': {
    ...CHAMBER,
    domain: { x: [0, 0.5], y: [0, 0.002], cells: [100, 2], axisymmetric: true },
    boundaries: { xMin: vessel(1e-3), xMax: solid, yMax: solid },
    bodies: [],
    time: { step: 2e-5, end: 0.05 },
  },
  'a stream against a cold wall, in 1D': {
    gas: 'argon',
    domain: { x: SIDE, cells: [50] },
    initial: { numberDensity: 1e18, temperature: 900, velocity: [3000, 0, 0] },
    boundaries: { xMin: 'inflow', xMax: solid },
    time: { end: 2e-3, step: 2e-6 },
  },
};
