/** Whether our cases and their twins give the same answers, in runs that are not timed. */
import { runPeer } from './peer.ts';
import { columnOf, runRarefy } from './rarefy.ts';
import type { Options, Row } from './rounds.ts';
import { type Series, tallyOf } from './tallies.ts';
import { TWINS, type Twins, withFiles } from './twins.ts';

const BATCHES = 10;
/** Noise alone exceeds this many standard errors in 3 of 1,000 comparisons of ten batches. */
const MOST_ERRORS = 4;

interface Comparison {
  quantity: string;
  theirs: number;
  ours: number;
  /** The standard error of their difference. */
  error: number;
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

function counts(quantity: string, theirs: number, ours: number): Comparison {
  return { quantity, theirs, ours, error: Math.sqrt(theirs + ours) };
}

/** Over the second half. Batches of the same steps are paired, so that a trend is not taken for noise. */
function loads({ quantity, column, values }: Series, history: string): Comparison {
  const [steps, means] = ['step', column].map((name) => columnOf(history, name));
  const perStep = means.flatMap((own, row) =>
    Array<number>(row > 0 ? steps[row] - steps[row - 1] : 0).fill(own),
  );
  const rows = steps.filter((step) => step >= perStep.length / 2);
  const count = Math.min(BATCHES, rows.length - 1);
  const edge = (batch: number): number => rows[Math.round((batch * (rows.length - 1)) / count)];
  const [theirs, ours] = [values.slice(-perStep.length), perStep].map((series) => {
    const late = perStep.length - series.length;
    return Array.from({ length: count }, (_, batch) =>
      mean(series.slice(edge(batch) - late, edge(batch + 1) - late)),
    );
  });
  const offset = mean(ours) - mean(theirs);
  const variance = mean(ours.map((own, batch) => (own - theirs[batch] - offset) ** 2));
  const error = Math.sqrt(variance / (count - 1));
  return { quantity, theirs: mean(theirs), ours: mean(ours), error };
}

function compare(twins: Twins, program: string): Comparison[] {
  return withFiles(twins, (file, folder) => {
    const { summary, history } = runRarefy(file, twins.set);
    const tally = tallyOf(twins.load, summary.case.domain.cells.length);
    const { deck, fullRate } = twins;
    const variables = { ...twins.variables, ...tally.variables, ...fullRate };
    const includes = [...(fullRate ? ['full-rate.in'] : []), ...(tally.includes ?? [])];
    const peer = runPeer(program, { deck, variables, includes, outputs: tally.outputs }, folder);
    const particles = counts('Particles', peer.particles, summary.particles);
    const found = [...tally.read(peer.outputs).map((series) => loads(series, history)), particles];
    if (summary.collisions === undefined) return found;
    const collisions = counts('Collisions', peer.collisions, summary.collisions);
    // In a stream the density has noise too, and collisions go with its square.
    const ofDensity = twins.load ? (2 * peer.collisions * particles.error) / peer.particles : 0;
    return [...found, { ...collisions, error: Math.hypot(collisions.error, ofDensity) }];
  });
}

export function* agreement(options: Options): Generator<Row> {
  yield ['Case', 'Quantity', 'Peer', 'rarefy', 'Difference, %', 'Verdict'];
  for (const twins of TWINS.filter(({ name }) => options.only.test(name))) {
    const { name, peer } = twins;
    const program = options[peer];
    if (!program) {
      yield [name, '', `needs --${peer} PATH`, '', '', ''];
      continue;
    }
    // SPARTACUS has another method than ours, and so other errors of the step and the mesh.
    const isSameMethod = peer === 'sparta';
    for (const { quantity, theirs, ours, error } of compare(twins, program)) {
      const agrees = Math.abs(ours - theirs) <= MOST_ERRORS * error;
      const percent = (part: number): string => ((100 * part) / Math.abs(theirs)).toFixed(2);
      if (!agrees && isSameMethod) process.exitCode = 1;
      yield [
        name,
        quantity,
        ...[theirs, ours].map((value) => (Number.isInteger(value) ? value : value.toPrecision(5))),
        `${percent(Math.abs(ours) - Math.abs(theirs))} ± ${percent(error)}`,
        agrees ? 'within noise' : `DIFFERS${isSameMethod ? '' : ', by another method'}`,
      ];
    }
  }
}
