/** How time and memory go with the number of particles, and with their number in a cell. */
import { CASES, type Run, runRarefy, times } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';

const PARTICLE_STEPS = 1e8;

/** The cavity with cells of its own size, so that every size does the same work per particle. */
function cavity(side: number, perCell: number): Run {
  const steps = Math.max(20, Math.round(PARTICLE_STEPS / (side * side * perCell)));
  return runRarefy(CASES.cavity, [
    ...['x', 'y'].map((axis) => `domain.${axis}=[0, ${side / 128}]`),
    `domain.cells=[${side}, ${side}]`,
    `particles.perCell=${perCell}`,
    `time.steps=${steps}`,
  ]);
}

export function* withParticles({ rounds }: Options): Generator<Row> {
  yield ['Particles', 'ns', 'Against 10⁶', 'Peak memory, MB', 'Bytes per added particle'];
  const sizes = alternate(
    rounds,
    [13, 40, 125, 396].map((side) => () => cavity(side, 64)),
  );
  for (const [index, runs] of sizes.entries()) {
    const added = runs.map(({ peakBytes, summary }, round) => {
      const before = sizes[Math.max(0, index - 1)][round];
      return (peakBytes - before.peakBytes) / (summary.particles - before.summary.particles);
    });
    yield [
      runs[0].summary.particles,
      describe(times(runs)),
      describe(ratios(times(runs), times(sizes[2])), 2),
      describe(
        runs.map((run) => run.peakBytes / 1e6),
        0,
      ),
      index === sizes.length - 1 ? describe(added, 0) : '',
    ];
  }
}

/** The grid changes with the count so as to keep 10⁶ particles, but for the last row. */
export function* withCellSize({ rounds, only }: Options): Generator<Row> {
  yield ['Particles a cell', 'ns', 'Against 64'];
  const sized = (perCell: number): [string, () => Run] => [
    `${perCell}`,
    () => cavity(Math.round(Math.sqrt(1e6 / perCell)), perCell),
  ];
  const cases = Object.entries({
    ...Object.fromEntries([10, 20, 200, 2000].map(sized)),
    64: () => runRarefy(CASES.cavity),
    '10, on the grid of 64': () => cavity(128, 10),
  }).filter(([name]) => name === '64' || only.test(name));
  const results = alternate(
    rounds,
    cases.map(([, run]) => run),
  ).map(times);
  const usual = results[cases.findIndex(([name]) => name === '64')];
  for (const [index, own] of results.entries()) {
    yield [cases[index][0], describe(own), describe(ratios(own, usual), 2)];
  }
}
