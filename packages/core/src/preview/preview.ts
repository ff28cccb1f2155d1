/** What a run will be like, told without starting it. */
import { stepCount } from '../case/duration.ts';
import { isAdaptive } from '../case/grading.ts';
import { isOpening, supplies } from '../case/openings.ts';
import { isPlainStream } from '../case/plain-stream.ts';
import { baseCellCount, expectedParticles, withWeight } from '../case/size.ts';
import { allConditions } from '../case/surfaces.ts';
import type { Case } from '../case/types.ts';
import { unusedKeys } from '../case/unused-keys.ts';
import { hasPump } from '../case/walls.ts';
import { printBytes, rounded } from '../math/numbers.ts';
import { filledCells, initialMoments, statedCount, stateOfCase } from '../model/initial-moments.ts';
import { injectionOfStep } from '../model/injection.ts';
import { likelyDissociation } from '../results/dissociation.ts';
import { findRegime, type Regime } from '../results/regime.ts';
import { countWarnings } from '../run/count-warning.ts';
import { isTolerant } from '../run/grading/grade.ts';
import { planInitialState } from '../run/initial-state.ts';
import { Forecast } from '../run/pilot/forecast.ts';
import { runPilot } from '../run/pilot/pilot.ts';
import { advise } from './advice.ts';
import { measurePace } from './pace.ts';
import * as capacity from '../run/capacity.ts';

/** What `rarefy check --json` prints. All is SI. */
export interface Preview extends Regime {
  formatVersion: 1;
  case: Case;
  steps: number;
  cells: number;
  /** Of all surfaces, open ones too. */
  elements: number;
  /** Those of the initial gas. A coarse start has fewer. */
  particles: number;
  /** At the end of the case. */
  expectedParticles: number;
  /** At any time up to then. */
  peakParticles: number;
  memoryBytes: number;
  /** On one thread of this machine, up to the end of the case. */
  estimatedSeconds: number;
  advice: string[];
  /** Of keys that have no effect, and of gas that is too hot for the model. */
  warnings: string[];
}

/** What walls, openings and a mesh that outgrows the cache add to the pace of a small box. */
const OVERHEAD = 1.5;

/** Around an axis, gas that spreads from a region changes its weight. */
function keepsCount(spec: Case): boolean {
  if (hasPump(spec)) return false;
  if (allConditions(spec).some(isOpening)) return isPlainStream(spec);
  return !spec.domain.axisymmetric || spec.initial.regions.length === 0;
}

/** @throws A `CaseError` for whatever would keep the run from starting on any number of threads. */
export async function previewRun(spec: Case, memory: number): Promise<Preview> {
  const stateAt = stateOfCase(spec.initial);
  const initial = await planInitialState(spec, undefined, { memory, isShelved: true });
  const { mesher, mesh, scales, counts, course, fullCount } = initial;
  const particles = counts.reduce((sum, count) => sum + count, 0);
  const elements = mesher.surface.elementCount;
  const sizeWith = (count: number): capacity.Size => {
    const size = { particles: count, cells: mesh.cellCount, elements, threads: 1, isShelved: true };
    return { ...size, threads: capacity.threadsNeeded(spec, size) };
  };
  const { drawn } = injectionOfStep(spec, mesher.surface, mesh);
  const atFull =
    mesh.grading && course?.fullFrom === undefined ? Math.round(fullCount!) : particles;
  const atFirst = sizeWith(atFull + drawn / scales.weight);
  capacity.checkParticles(spec, atFirst, memory);

  const steps = stepCount(spec.time);
  const end = steps * spec.time.step;
  const uniform = course ? particles / course.share : particles;
  const stated = isAdaptive(spec) ? statedCount(spec.particles, mesh) : 0;
  const forecast = stated
    ? Forecast.constant(stated * scales.weight)
    : (initial.forecast ??
      (keepsCount(spec)
        ? Forecast.constant(uniform * scales.weight)
        : await runPilot(spec, stateAt, { mesh, moments: initialMoments(spec, mesh, stateAt) })));
  // A run with a tolerance takes fewer, by about as much as it would for the gas at the start.
  const saving = isTolerant(spec) && uniform > 0 ? Math.min(1, atFull / uniform) : 1;
  const [atEnd, mean, peak] = [forecast.at(end), forecast.mean(end), forecast.peak(end)].map(
    (content) => Math.round((saving * content) / scales.weight),
  );
  const size = sizeWith(Math.max(atFull, peak));
  const regime = findRegime(spec, mesher.surface);
  // Gas that a body compresses does nothing for the cells in the stream.
  const particlesPerCell = Math.min(
    expectedParticles({ ...spec, particles: { weight: scales.weight } }) /
      baseCellCount(spec.domain),
    (supplies(spec).length > 0 ? atEnd : size.particles) / filledCells(mesh),
  );
  const memoryBytes = Math.round(capacity.bytesNeeded(spec, size));
  const advice = [
    ...advise({ ...regime, spec, particlesPerCell }),
    ...countWarnings(
      { spec, mesh, scales },
      Math.round(uniform),
      rounded(atEnd / saving, 2),
      'will end with about',
    ),
  ];
  if (size.threads > 1) advice.push(`So many particles need ${size.threads} threads or more.`);
  if (memoryBytes > memory) {
    const room = printBytes(memory);
    advice.push(`The particles may outgrow the memory of ${room}, which stops the run. Use fewer.`);
  }
  const pace = OVERHEAD * (await measurePace(spec, size.particles / size.cells));
  return {
    formatVersion: 1,
    ...regime,
    steps,
    cells: size.cells,
    elements,
    particles: atFull,
    expectedParticles: atEnd,
    peakParticles: size.particles,
    memoryBytes,
    estimatedSeconds: pace * steps * Math.max(mean, size.cells),
    advice,
    warnings: [...unusedKeys(spec), ...mesher.warnings, ...likelyDissociation(spec, regime.length)],
    case: withWeight(spec, scales.weight),
  };
}
