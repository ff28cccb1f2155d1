/** The CPU time until the heat flux at the cylinder's nose is known to 1 %, and how far it then is from DSMC's table. */
import { readFileSync } from 'node:fs';
import { sampleMean } from '../test/validation/check.ts';
import { DEFAULT_CASES } from '../test/validation/default-cases.ts';
import { runPeer } from './peer.ts';
import { columnOf, inRepository, runRarefy } from './rarefy.ts';
import { describe, type Options, type Row } from './rounds.ts';

const TOLERANCE = 0.01;
/** The nose is the first 10° of a cylinder of this radius. */
const RADIUS = 0.01;
const NOSE_END = -RADIUS * Math.cos(Math.PI / 18);

/** A peer samples so many batches, each of which is long beside the flow's memory at the nose. */
const BATCHES = { count: 12, seconds: 2e-5 };

/** From coarse to fine. `fnum` is the weight, and cells split while they hold `split` particles. */
const PEERS = [
  { peer: 'spartacus', model: 'usp', dt: 4e-7, fnum: 2.4e13, split: 80 },
  { peer: 'spartacus', model: 'usp', dt: 2e-7, fnum: 2.4e13, split: 80 },
  { peer: 'sparta', model: 'vss', dt: 1e-7, fnum: 2.4e13, split: 16 },
  { peer: 'sparta', model: 'vss', dt: 4e-8, fnum: 2.4e13, split: 16 },
] as const;

interface Answer {
  seconds: number;
  heatFlux: number;
}

/** A patch makes the nose a surface of its own, to which the tolerance applies. */
function ours(seed: number): Answer {
  const patch = { name: 'nose', x: [-1, NOSE_END], type: 'wall', temperature: 300 };
  const set = [`bodies.0.patches=${JSON.stringify([patch])}`, `seed=${seed}`];
  const { summary, cpuSeconds } = runRarefy(DEFAULT_CASES.cylinder.file, set);
  return { seconds: cpuSeconds, heatFlux: summary.surfaces.nose.heat / summary.surfaces.nose.area };
}

/** The mean at the nose in each of a dump's snapshots, whose rows have an element's ends and its heat flux. */
function noseOfBatches(dump: string): number[] {
  const snapshots = dump.split('ITEM: SURFS').slice(-BATCHES.count);
  return snapshots.map((snapshot) => {
    const rows = snapshot.split('\nITEM')[0].trim().split('\n').slice(1);
    let [heat, length] = [0, 0];
    for (const [x1, y1, x2, y2, flux] of rows.map((row) => row.trim().split(' ').map(Number))) {
      const own = (x1 + x2) / 2 < NOSE_END ? Math.hypot(x2 - x1, y2 - y1) : 0;
      heat += own * flux;
      length += own;
    }
    return heat / length;
  });
}

/** A peer cannot stop by itself. Its sampling is scaled to the length that would just meet the tolerance. */
function ofPeer(
  program: string,
  { peer, ...settings }: (typeof PEERS)[number],
  seed: number,
): Answer {
  const batch = Math.round(BATCHES.seconds / settings.dt);
  const { loops, outputs } = runPeer(program, {
    deck: 'cylinder-nose.in',
    variables: { ...settings, batch, batches: BATCHES.count, seed },
    outputs: ['nose.dat'],
  });
  const { value, noise } = sampleMean(noseOfBatches(outputs[0]));
  const sampling = loops.at(-1)!;
  const settling = loops.reduce((sum, seconds) => sum + seconds) - sampling;
  return { seconds: settling + sampling * (noise / value / TOLERANCE) ** 2, heatFlux: value };
}

export function* timeToAnswer(options: Options): Generator<Row> {
  const [table] = columnOf(
    readFileSync(inRepository('test/reference/cylinder-dsmc.csv'), 'utf8'),
    'heatFlux',
  );
  const rowOf = (name: string, run: (seed: number) => Answer): Row => {
    const answers = Array.from({ length: options.rounds }, (_, round) => run(round + 1));
    const errors = answers.map(({ heatFlux }) => 100 * (heatFlux / table - 1));
    return [
      name,
      describe(
        answers.map(({ seconds }) => seconds),
        0,
      ),
      describe(errors),
    ];
  };
  yield ['Solver', 'CPU seconds', 'Against the table, %'];
  if (options.only.test('rarefy')) yield rowOf('rarefy, with every default', ours);
  for (const settings of PEERS) {
    const [program, name] = [
      options[settings.peer],
      `${settings.peer.toUpperCase()} ${settings.model}, ${settings.dt} s`,
    ];
    if (program && options.only.test(name))
      yield rowOf(name, (seed) => ofPeer(program, settings, seed));
  }
}
