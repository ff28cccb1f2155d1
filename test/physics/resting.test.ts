/**
 * Small cells of molecules and mixtures rest in most short steps. Long steps, in which hardly any rests, are
 * the independent solution: `spbgk` is exact for a drift at any step, and `cn` is of second order.
 */
import { test } from 'vitest';
import { ARGON, Binary, NITROGEN } from '../validation/theory/binary.ts';
import { agrees, box, expectAll, Fit, start, STATE } from './sharp.ts';

const MIXTURE = new Binary(NITROGEN, ARGON, 0.5);
const SPEED = MIXTURE.speed(STATE.temperature);
const DURATION = 0.6 / (STATE.numberDensity * MIXTURE.rates(STATE.temperature).heatFlux);
const [LONG, SHORT] = [3, 24];

/** After a first step, whose flights mix the cells of so narrow a box. `initial` takes its side, as ±1. */
async function mixed(method: string, steps: number, initial) {
  const step = DURATION / steps;
  const length = 0.02 * SPEED * step;
  const settings = {
    ...box([length], [8000]),
    gas: MIXTURE.gas,
    solver: { method, interpolation: 'none' },
    particles: { perCell: 10 },
    time: { step, steps: steps + 1 },
  };
  const simulation = await start(settings, { initial: ([x]) => initial(x < length / 2 ? 1 : -1) });
  await simulation.step();
  return simulation;
}

function expectSame(name: string, short, long) {
  const noise = Math.hypot(short.noise, long.noise);
  return expectAll(agrees(name, { value: short.value, noise }, long.value));
}

async function driftLeft(steps: number) {
  const simulation = await mixed('spbgk', steps, (side) => ({
    ...STATE,
    fractions: { A: (1 + side) / 2, B: (1 - side) / 2 },
    velocity: [0, side * SPEED, 0],
  }));
  await simulation.step(steps);
  const { uy, species } = await simulation.particles();
  const drift = new Fit();
  species.forEach((kind, at) => drift.add(((kind === 0 ? 1 : -1) * uy[at]) / SPEED));
  return drift;
}

test('a drift decays in short steps as in long ones', async () => {
  await expectSame('drift', await driftLeft(SHORT), await driftLeft(LONG));
});

async function rotationDecay(steps: number) {
  const cold = 100;
  // Half of the particles rotate, with a heat capacity of k.
  const final = (1.5 * STATE.temperature + 0.5 * cold) / 2;
  const simulation = await mixed('cn', steps, () => ({ ...STATE, rotationalTemperature: cold }));
  async function gap() {
    const fit = new Fit();
    const { Trot } = await simulation.fields({ instant: true });
    for (const each of Trot.filter((each) => each > 0)) fit.add(final - each);
    return fit;
  }
  const before = await gap();
  await simulation.step(steps);
  const after = await gap();
  const noise = Math.hypot(before.noise / before.value, after.noise / after.value);
  return { value: Math.log(before.value / after.value), noise };
}

test('rotation warms in short steps as in long ones', async () => {
  await expectSame('rotation', await rotationDecay(SHORT), await rotationDecay(LONG));
});
