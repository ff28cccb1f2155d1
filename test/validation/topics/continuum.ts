/** Couette flow at Kn 0.001, against Navier-Stokes. A step is about fifteen relaxation times. */
import { atMost, type Check, mean, near, ratio, shown } from '../check.ts';
import { type Couette, type Measures, runCouette } from '../couette.ts';
import { type Choices, PAPER, type Setup, type Topic } from '../trial.ts';
import { turned } from './rarefied.ts';

/** The example's own times. */
const EXAMPLE: Couette = { flow: 'continuum', settling: 1.5, averaging: 2, fromRest: true };

/** From the table's state. Heat spreads across the channel in about 0.2 s. */
const SETTLED: Couette = { flow: 'continuum', settling: 0.5, averaging: 0.8 };

/** A smoke run has no time to settle either. */
function run(setup: Setup, couette: Couette): Promise<Measures> {
  if (setup.effort >= 1) return runCouette(setup, couette);
  return runCouette(setup, {
    ...couette,
    fromRest: false,
    settling: setup.effort * couette.settling,
  });
}

async function matched(
  setup: Setup,
  perCell: number,
  mostL2: number,
  share: number,
): Promise<Check[]> {
  const runs: Measures[] = [];
  for (let seed = setup.seed; runs.length < 4; seed++) {
    runs.push(await run({ ...setup, seed }, { ...EXAMPLE, perCell }));
  }
  return [
    atMost('temperature L2, mean of 4 seeds', mean(runs.map(({ l2 }) => l2)), mostL2, 'K'),
    near(
      'wall shear, mean of 4 seeds',
      mean(runs.map(({ shear }) => shear)),
      runs[0].exact.shear,
      share,
      'Pa',
    ),
    near(
      'stress in the gas, likewise',
      mean(runs.map(({ stress }) => stress)),
      runs[0].exact.shear,
      share,
      'Pa',
    ),
  ];
}

/** The first-order errors are so large, and settle so fast, that short runs measure them. */
async function againstFirstOrder(setup: Setup, settings: Choices, own: Couette): Promise<Check[]> {
  const short = { ...SETTLED, settling: 0.2, averaging: 0.1 };
  const runs = {
    cn: await run(setup, { ...own, solver: settings }),
    usp: await run(setup, { ...SETTLED, solver: { ...settings, method: 'usp' } }),
    ed: await run(setup, { ...short, solver: { ...settings, method: 'ed' } }),
    spbgk: await run(setup, { ...short, solver: { ...settings, method: 'spbgk' } }),
  };
  const others = ['usp', 'ed', 'spbgk'] as const;
  return [
    atMost('cn: temperature L2', runs.cn.l2, 160, 'K'),
    near('cn: wall shear', runs.cn.shear, runs.cn.exact.shear, 0.12, 'Pa'),
    ...others.map((method) => shown(`${method}: temperature L2`, runs[method].l2, 'K')),
    ...(['cn', 'usp'] as const).flatMap((second) =>
      (['ed', 'spbgk'] as const).map((first) =>
        atMost(`${second}'s L2 over ${first}'s`, ratio(runs[second].l2, runs[first].l2), 0.5),
      ),
    ),
  ];
}

export const continuum: Topic = {
  'rejection, 1000 a cell': (setup) => againstFirstOrder(setup, { sampling: 'rejection' }, EXAMPLE),
  "the paper's settings, 1000 a cell": (setup) => againstFirstOrder(setup, PAPER, SETTLED),
  'matched, 200 a cell': (setup) => matched(setup, 200, 55, 0.13),
  'matched, 50 a cell': (setup) => matched(setup, 50, 75, 0.33),
  'on other axes, 1000 a cell': (setup) =>
    turned(setup, { ...SETTLED, settling: SETTLED.settling * Math.min(1, setup.effort) }),
};
