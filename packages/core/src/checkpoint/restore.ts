/** A run from the records of a checkpoint, on any number of partitions. */
import { Tally } from '@rarefy/kernels/layout';
import { isGraded } from '../case/grading.ts';
import { baseCellCount } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { createGrid } from '../mesh/grid.ts';
import { createMesher } from '../mesh/mesher.ts';
import type { Grading } from '../mesh/types.ts';
import { type CellState, stateFields, sumSize } from '../model/cell-fields.ts';
import { checkWallElements } from '../model/wall-faults.ts';
import { probeCount } from '../results/probes.ts';
import { Averages, Window } from '../run/averages.ts';
import { Flow, type InitialState, type Resources } from '../run/flow.ts';
import { MOST_HALVINGS } from '../run/grading/steps.ts';
import { Log } from '../run/log.ts';
import { checkSavedSize } from '../run/screening.ts';
import type { RunState } from '../run/state.ts';
import { checkChanges, withSavedDefaults } from './changes.ts';
import { DamageError, type Header, LEDGERS, RADIATION, seriesOf, seriesRecords } from './format.ts';
import { restoreParticles } from './particles.ts';
import type { ArrayKind, Records } from './records.ts';
import { readSources } from './sources.ts';

async function readGrading(spec: Case, header: Header, records: Records): Promise<Grading> {
  const weights = await records.take('grading/weights', Float64Array, header.cells);
  const halvings = await records.take('grading/halvings', Int8Array, baseCellCount(spec.domain));
  if (
    !header.course ||
    weights.some((weight) => weight <= 0) ||
    halvings.some((h) => Math.abs(h) > MOST_HALVINGS)
  ) {
    throw new DamageError('a cell has no weight or no step');
  }
  return { weights, halvings };
}

async function readInitialState(
  spec: Case,
  header: Header,
  records: Records,
  resources: Resources,
): Promise<InitialState> {
  const splits = await records.take('splits', Uint8Array);
  const counts = new Float64Array(await records.take('counts', Int32Array, header.cells));
  if (counts.some((count) => count < 0)) throw new DamageError('a cell has a negative count');
  const particles = counts.reduce((sum, count) => sum + count, 0);
  checkSavedSize(spec, { particles, cells: header.cells, elements: header.elements }, resources);
  const grid = createGrid(spec.domain);
  let mesher = await createMesher(grid, spec);
  if (mesher.surface.elementCount !== header.elements)
    mesher = await createMesher(grid, spec, true);
  checkWallElements(spec, mesher.surface);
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
  if (isGraded(spec)) mesh.grading = await readGrading(spec, header, records);
  return {
    mesher,
    mesh,
    scales: header.scales,
    counts,
    step: header.step,
    course: header.course && { ...header.course },
  };
}

/** A field that the checkpoint lacks starts from zeros. */
async function readCellState({ setup, mesh }: Flow, records: Records): Promise<CellState> {
  const state: CellState = {};
  for (const { name, Numbers, size } of stateFields(setup)) {
    const Kind: ArrayKind<Float32Array | Float64Array> = Numbers;
    if (!records.has(`cells/${name}`)) continue;
    state[name] = await records.take(`cells/${name}`, Kind, size * mesh.cellCount);
  }
  return state;
}

async function readAverages(flow: Flow, header: Header, records: Records): Promise<Averages> {
  const { start, isFinal, blockSteps, blocks, earlier } = header.window;
  const window = new Window(start ?? Infinity, isFinal, flow.shelf);
  window.blockSteps = blockSteps;
  const averaged = Math.max(0, header.step - window.start);
  const isOverdue =
    !isFinal &&
    !(window.start <= header.step && header.step <= flow.approach.nextPoint(window.start));
  if (Math.floor(averaged / blockSteps) !== blocks || isOverdue) {
    throw new DamageError('its averages do not fit its step');
  }
  const surfaces = flow.mesher.surface.names.length;
  const probes = probeCount(surfaces, flow.mesh.grid.dimension, sumSize(flow.setup));
  const lengths = {
    cells: header.cells * sumSize(flow.setup),
    elements: header.elements * Tally.Size,
    probes,
    emitted: flow.setup.radiating.length,
    ledgers: surfaces * flow.meter.ledgers.size,
  };
  const hasLedgers = records.has(LEDGERS);
  for (const name of blocks > 0 ? seriesOf(flow.setup) : []) {
    const series = window[name];
    if (name === 'ledgers' && !hasLedgers) {
      for (let block = 0; block < blocks; block++) series.close(new Float64Array(lengths[name]));
      continue;
    }
    const [totals, ...each] = seriesRecords(name, blocks);
    series.totals = await records.take(totals, Float64Array, lengths[name]);
    for (const block of each) series.add(await records.take(block, Float32Array, lengths[name]));
  }
  const ledgersFrom = hasLedgers ? (header.window.ledgersFrom ?? 0) : header.step;
  if (ledgersFrom > header.step) throw new DamageError('its averages do not fit its step');
  const averages = new Averages(flow, window, [], ledgersFrom);
  for (const [block, steps] of earlier.entries()) {
    const values = await records.take(`earlier/${block}`, Float32Array, probes);
    averages.earlier.push({ steps, values });
  }
  return averages;
}

async function restoreRadiation({ setup, radiation }: Flow, records: Records): Promise<void> {
  if (setup.radiating.length === 0) return;
  radiation.state.set(await records.take(RADIATION, Float64Array, radiation.state.length));
  if (!radiation.temperatures().every((temperature) => temperature > 0 && temperature < Infinity)) {
    throw new DamageError('a wall has no temperature');
  }
  await radiation.publish();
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
  asked: Case,
  files: Header['files'],
  resources: Resources,
  records: Records,
): Promise<RunState> {
  const header = records.header;
  const { step } = header;
  const spec = withSavedDefaults(asked, header);
  const keepsAverages = checkChanges(spec, files, header);
  const initial = await readInitialState(spec, header, records, resources);
  return Flow.open(spec, initial, resources, async (flow) => {
    const state = await readCellState(flow, records);
    const readTallies = (name: string, count: number): Promise<Float64Array> =>
      records.take(`tallies/${name}`, Float64Array, count * Tally.Size);
    const elements = await readTallies('elements', header.elements);
    const surfaces = await readTallies('surfaces', flow.mesher.surface.names.length);
    const halves = 2 * flow.setup.surfaceCount * flow.meter.ledgers.size;
    const ledgers = records.has(LEDGERS)
      ? await records.take(LEDGERS, Float64Array, halves)
      : new Float64Array(halves);
    const assignment = flow.assignment(await readSources(records, flow.setup.shareCount));
    await restoreRadiation(flow, records);
    const saved = await readAverages(flow, header, records);
    records.checkAllTaken();
    const averages = keepsAverages
      ? saved
      : new Averages(flow, Window.first(flow, step), [], saved.ledgersFrom);
    // Until the next step, the loads are to be those of one step.
    const ofOneStep = (sums: Float64Array, steps: number): Float64Array =>
      keepsAverages ? sums : sums.map((sum) => sum / Math.max(1, steps));

    await flow.pool.ask('resume', assignment, {
      step,
      isAveraging: averages.stepsAt(step) > 0,
      firstParticles: flow.firstParticles,
      tallies: {
        elements: ofOneStep(elements, saved.stepsAt(step)),
        surfaces,
        ledgers: ofOneStep(ledgers, saved.ledgerStepsAt(step)),
      },
    });
    await restoreParticles(flow, records);
    await flow.pool.ask('reassign', { ...assignment, mesh: undefined, state });
    return { flow, log: restoreLog(flow, header), averages };
  });
}
