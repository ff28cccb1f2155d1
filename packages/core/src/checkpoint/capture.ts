/** The records of a checkpoint, from a run between two steps. */
import { joined, summed } from '../math/arrays.ts';
import { splitsOf } from '../mesh/leaves.ts';
import { stateFields } from '../model/cell-fields.ts';
import type { RunState } from '../run/state.ts';
import { type Header, LEDGERS, PIECE, RADIATION, seriesOf, seriesRecords } from './format.ts';
import { SOURCES, sourcesRecord } from './sources.ts';

/** What the run itself does not know. */
export interface Notes extends Pick<Header, 'files' | 'snapshots'> {
  seconds: number;
}

type Fetch = () => ArrayBufferView | Promise<ArrayBufferView>;

function headerOf({ flow, log, averages }: RunState, { seconds, ...notes }: Notes): Header {
  const { spec, size, scales } = flow;
  const { start, isFinal, blockSteps, probes } = averages.window;
  return {
    case: { ...spec, bodies: spec.bodies.map((body) => ({ ...body, data: undefined })) },
    ...notes,
    step: log.step,
    cells: size.cells,
    elements: size.elements,
    scales,
    course: flow.approach.course,
    window: {
      start: start === Infinity ? null : start,
      isFinal,
      blockSteps,
      blocks: probes.blocks.length,
      ledgersFrom: averages.ledgersFrom || undefined,
      earlier: averages.earlier.map(({ steps }) => steps),
    },
    log: {
      particleSteps: log.particleSteps,
      collisions: log.collisions,
      seconds: log.seconds,
      earlierSeconds: seconds,
      phases: log.phaseSeconds,
    },
    history: log.history.map((row) => ({ ...row, surfaces: Object.entries(row.surfaces) })),
  };
}

/** Each record by its name. None is fetched from the partitions before it is written. */
function namedRecords({ flow, averages }: RunState): Map<string, Fetch> {
  const { pool, mesh, setup } = flow;
  const records = new Map<string, Fetch>();
  records.set('splits', () => splitsOf(mesh.grid, mesh.tree));
  records.set('counts', async () => new Int32Array(joined(await pool.ask('counts'))));
  const { grading } = mesh;
  if (grading) {
    records.set('grading/weights', () => grading.weights);
    records.set('grading/halvings', () => grading.halvings);
  }
  for (const field of stateFields(setup)) {
    records.set(`cells/${field.name}`, () => flow.cellRecords(field));
  }
  records.set('tallies/elements', async () => summed(await pool.ask('tallies')));
  records.set('tallies/surfaces', async () => summed(await pool.ask('pendingTallies')));
  records.set(LEDGERS, () => flow.ledgers());
  records.set(SOURCES, async () => sourcesRecord(await flow.sourceStates()));
  if (setup.radiating.length > 0) records.set(RADIATION, () => flow.radiation.gather());
  for (const series of seriesOf(setup)) {
    const { totals, blocks } = averages.window[series];
    seriesRecords(series, blocks.length).forEach((name, at) => {
      records.set(name, () => (at === 0 ? totals : blocks[at - 1].subarray()));
    });
  }
  averages.earlier.forEach(({ values }, block) => records.set(`earlier/${block}`, () => values));
  return records;
}

/** No more than one piece of the particles is ever held. */
export async function* capture(state: RunState, notes: Notes): AsyncGenerator<ArrayBufferView> {
  const { pool, setup } = state.flow;
  // A state that holds a NaN must not take the place of a sound one.
  await pool.ask('ensureMeasured');
  const records = namedRecords(state);
  const particles = setup.components.map(({ name }) => name);
  const header = {
    ...headerOf(state, notes),
    contents: { records: [...records.keys()], particles },
  };
  yield new TextEncoder().encode(JSON.stringify(header satisfies Header));
  for (const fetch of records.values()) yield await fetch();

  for (const [rank, own] of (await pool.ask('counts')).entries()) {
    const held = own.reduce((sum, count) => sum + count, 0);
    for (let start = 0; start < held; start += PIECE) {
      yield (await pool.ask('piece', rank, start, Math.min(held, start + PIECE)))[rank]!;
    }
  }
}
