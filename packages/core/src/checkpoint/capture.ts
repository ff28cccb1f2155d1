/** The records of a checkpoint, from a run between two steps. */
import { Source } from '@rarefy/kernels/layout';
import { joined, summed } from '../math/arrays.ts';
import { splitsOf } from '../mesh/leaves.ts';
import type { RunState } from '../run/state.ts';
import { type Header, PIECE, rearranged, SUMS, TALLIES } from './format.ts';

/** What the run itself does not know. */
export interface Notes extends Pick<Header, 'files' | 'snapshots'> {
  seconds: number;
}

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
    window: {
      start: start === Infinity ? null : start,
      isFinal,
      blockSteps,
      blocks: probes.blocks.length,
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

function sourceVelocities(sources: Float64Array): Float64Array {
  const fields = [Source.Element, Source.Velocity, Source.Velocity + 1, Source.Velocity + 2];
  return new Float64Array((4 * sources.length) / Source.Size).map(
    (_, at) => sources[(at >> 2) * Source.Size + fields[at & 3]],
  );
}

/** No more than one piece of the particles is ever held. */
export async function* capture(state: RunState, notes: Notes): AsyncGenerator<ArrayBufferView> {
  const { flow, averages } = state;
  const { pool, mesh, mesher } = flow;
  // A state that holds a NaN must not take the place of a sound one.
  await pool.ask('ensureMeasured');
  const counts = await pool.ask('counts');
  yield new TextEncoder().encode(JSON.stringify(headerOf(state, notes)));
  yield splitsOf(mesh.grid, mesh.tree);
  yield new Int32Array(joined(counts));
  yield rearranged(joined(await pool.ask('sums', false)), SUMS, 'save');
  yield new Float32Array(joined(await pool.ask('trends')));
  yield rearranged(summed(await pool.ask('tallies')), TALLIES, 'save');
  yield rearranged(summed(await pool.ask('unbooked')), TALLIES, 'save');
  yield sourceVelocities(joined(await pool.ask('sources')));

  const { cells, elements, probes } = averages.window;
  const surfaces = mesher.surface.names.length;
  if (probes.blocks.length > 0) {
    for (const one of [cells.totals, ...cells.blocks]) yield rearranged(one, SUMS, 'save');
    for (const one of [elements.totals, ...elements.blocks]) yield rearranged(one, TALLIES, 'save');
    for (const one of [probes.totals, ...probes.blocks]) {
      yield rearranged(one, TALLIES, 'save', surfaces);
    }
  }
  for (const { values } of averages.earlier) yield rearranged(values, TALLIES, 'save', surfaces);

  for (const [rank, own] of counts.entries()) {
    const held = own.reduce((sum, count) => sum + count, 0);
    for (let start = 0; start < held; start += PIECE) {
      yield (await pool.ask('piece', rank, start, Math.min(held, start + PIECE)))[rank]!;
    }
  }
}
