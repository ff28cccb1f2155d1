/** A run from the records of a checkpoint, on any number of partitions. */
import { Source, Sum, Tally } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { createGrid } from '../mesh/grid.ts';
import { latticeEnd } from '../mesh/leaves.ts';
import { createMesher } from '../mesh/mesher.ts';
import { probeCount } from '../results/probes.ts';
import { Averages, Window } from '../run/averages.ts';
import { checkCells } from '../run/capacity.ts';
import { Flow, type Resources } from '../run/flow.ts';
import type { InitialState } from '../run/initial-state.ts';
import { Log } from '../run/log.ts';
import { nextSchedulePoint } from '../run/schedule.ts';
import type { RunState } from '../run/state.ts';
import type { Series } from '../statistics/series.ts';
import { checkChanges } from './changes.ts';
import { DamageError, type Header, rearranged, SUMS, TALLIES } from './format.ts';
import { checkFinite, type Records } from './records.ts';

async function readInitialState(
  spec: Case,
  header: Header,
  records: Records,
): Promise<InitialState> {
  const mesher = createMesher(createGrid(spec.domain), spec);
  const splits = await records.numbers(Uint8Array);
  const levels = spec.domain.refine?.levels ?? 0;
  let box = 0;
  const mesh = mesher.meshOf((_, level) => splits[box++] === 1 && level < levels);
  const { elementCount } = mesher.surface;
  if (
    box !== splits.length ||
    mesh.cellCount !== header.cells ||
    elementCount !== header.elements
  ) {
    throw new DamageError('its mesh is not the one that this version makes of the case');
  }
  const counts = new Float64Array(await records.numbers(Int32Array, mesh.cellCount));
  if (counts.some((count) => count < 0)) throw new DamageError('a cell has a negative count');
  return { mesher, mesh, scales: header.scales, counts };
}

async function readSources(records: Records): Promise<Float64Array> {
  const saved = await records.numbers(Float64Array);
  const sources = new Float64Array(Source.Size * (saved.length >> 2));
  for (let at = 0, from = 0; at < sources.length; at += Source.Size, from += 4) {
    sources[at + Source.Element] = saved[from];
    sources.set(saved.subarray(from + 1, from + 4), at + Source.Velocity);
  }
  return sources;
}

async function readAverages(flow: Flow, header: Header, records: Records): Promise<Averages> {
  const { start, isFinal, blockSteps, blocks, earlier } = header.window;
  const window = new Window(start ?? Infinity, isFinal);
  window.blockSteps = blockSteps;
  const averaged = Math.max(0, header.step - window.start);
  const isOverdue =
    !isFinal && !(window.start <= header.step && header.step <= nextSchedulePoint(window.start));
  if (Math.floor(averaged / blockSteps) !== blocks || isOverdue) {
    throw new DamageError('its averages do not fit its step');
  }
  const surfaces = flow.mesher.surface.names.length;
  const probes = probeCount(surfaces, flow.mesh.grid.dimension);
  const read = async (series: Series, length: number, places: number[], count?: number) => {
    series.totals = rearranged(await records.numbers(Float64Array, length), places, 'load', count);
    while (series.blocks.length < blocks) {
      const block = await records.numbers(Float32Array, length);
      series.blocks.push(rearranged(block, places, 'load', count));
    }
  };
  if (blocks > 0) {
    await read(window.cells, header.cells * Sum.Size, SUMS);
    await read(window.elements, header.elements * Tally.Size, TALLIES);
    await read(window.probes, probes, TALLIES, surfaces);
  }
  const averages = new Averages(flow, window);
  for (const steps of earlier) {
    const values = await records.numbers(Float32Array, probes);
    averages.earlier.push({ steps, values: rearranged(values, TALLIES, 'load', surfaces) });
  }
  return averages;
}

async function readParticles(
  { pool, mesh, firstParticles }: Flow,
  records: Records,
): Promise<void> {
  const { grid } = mesh;
  const total = firstParticles[pool.size];
  for (let start = 0; start < total;) {
    const piece = await records.numbers(Int32Array);
    const length = piece.length / (grid.dimension + 3);
    if (!Number.isInteger(length) || length === 0 || start + length > total) {
      throw new DamageError('its particles do not match their count');
    }
    for (let axis = 0; axis < grid.dimension; axis++) {
      const end = latticeEnd(grid, axis);
      for (let at = axis * length; at < (axis + 1) * length; at++) {
        if (piece[at] < 0 || piece[at] >= end) throw new DamageError('a particle is out of bounds');
      }
    }
    checkFinite(new Float32Array(piece.buffer, 4 * grid.dimension * length));
    const starts = firstParticles.map((first) => start - first);
    await pool.ask('receive', piece, starts);
    start += length;
  }
}

function restoreLog(flow: Flow, header: Header): Log {
  const log = new Log(flow);
  const { phases, ...counts } = header.log;
  const history = header.history.map((row) => ({
    ...row,
    surfaces: Object.fromEntries(row.surfaces),
  }));
  for (const phase of Object.keys(log.phaseSeconds) as (keyof Log['phaseSeconds'])[]) {
    log.phaseSeconds[phase] = phases[phase] ?? 0;
  }
  return Object.assign(log, counts, { history, step: header.step, particles: flow.size.particles });
}

/**
 * @param files The digests of the case's files.
 * @throws A `CaseError` if the case cannot resume the checkpoint, or a `DamageError`.
 */
export async function restore(
  spec: Case,
  files: Header['files'],
  resources: Resources,
  records: Records,
): Promise<RunState> {
  const header = await records.header();
  const { step } = header;
  const keepsAverages = checkChanges(spec, files, header);
  checkCells(spec, resources.memory);
  return Flow.open(spec, await readInitialState(spec, header, records), resources, async (flow) => {
    const read = async (count: number, places: number[]): Promise<Float64Array> =>
      rearranged(await records.numbers(Float64Array, count * places.length), places, 'load');
    const sums = await read(header.cells, SUMS);
    const trends = new Float64Array(await records.numbers(Float32Array, 4 * header.cells));
    const elements = await read(header.elements, TALLIES);
    const surfaces = await read(flow.mesher.surface.names.length, TALLIES);
    const assignment = flow.assignment(await readSources(records));
    const saved = await readAverages(flow, header, records);
    const averages = keepsAverages ? saved : new Averages(flow, Window.first(spec, step));
    // Until the next step, the loads are to be those of one step.
    const lost = keepsAverages ? 1 : Math.max(1, saved.stepsAt(step));

    await flow.pool.ask('resume', assignment, {
      step,
      isAveraging: averages.stepsAt(step) > 0,
      firstParticles: flow.firstParticles,
      tallies: { elements: elements.map((tally) => tally / lost), surfaces },
    });
    await readParticles(flow, records);
    await flow.pool.ask('reassign', { ...assignment, mesh: undefined, sums, trends });
    return { flow, log: restoreLog(flow, header), averages };
  });
}
