/** What a run will be like, told without starting it. */
import { densest } from '../case/conditions.ts';
import { stepCount } from '../case/duration.ts';
import { supplies } from '../case/openings.ts';
import { baseCellCount, expectedParticles } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { unusedKeys } from '../case/unused-keys.ts';
import { printBytes } from '../math/numbers.ts';
import { findRegime, type Regime } from '../results/regime.ts';
import * as capacity from '../run/capacity.ts';
import { planInitialState } from '../run/initial-state.ts';
import { advise } from './advice.ts';
import { measurePace } from './pace.ts';

/** What `rarefy check --json` prints. All is SI. */
export interface Preview extends Regime {
  formatVersion: 1;
  case: Case;
  steps: number;
  cells: number;
  /** Of all surfaces, open ones too. */
  elements: number;
  particles: number;
  /** Once openings have filled the domain, and bodies have compressed the gas. */
  expectedParticles: number;
  memoryBytes: number;
  /** On one thread of this machine, up to the end of the case. */
  estimatedSeconds: number;
  advice: string[];
  /** Of keys that have no effect. */
  warnings: string[];
}

/** The share of a domain that the gas compressed by a body tends to fill. */
const SHOCK_LAYER = 0.3;
/** What walls, openings and a mesh that outgrows the cache add to the pace of a small box. */
const OVERHEAD = 1.5;

/** @throws A `CaseError` for whatever would keep the run from starting on any number of threads. */
export async function previewRun(spec: Case, memory: number): Promise<Preview> {
  const { mesher, mesh, scales, counts } = planInitialState(spec, undefined, { memory });
  const particles = counts.reduce((sum, count) => sum + count, 0);
  const elements = mesher.surface.elementCount;
  const sizeWith = (count: number): capacity.Size => {
    const size = { particles: count, cells: mesh.cellCount, elements, threads: 1 };
    return { ...size, threads: capacity.threadsNeeded(spec, size) };
  };
  const atFirst = sizeWith(particles + capacity.inflowOfStep(spec, scales.weight));
  capacity.checkParticles(spec, atFirst, memory);

  const filled = expectedParticles({ ...spec, particles: { weight: scales.weight } });
  const compression = densest(spec) / densest({ ...spec, bodies: [] });
  const isFed = supplies(spec).length > 0;
  const expected = Math.round(isFed ? filled * (1 + SHOCK_LAYER * (compression - 1)) : particles);
  const size = sizeWith(Math.max(particles, expected));
  const regime = findRegime(spec, mesher.surface);
  const particlesPerCell = filled / baseCellCount(spec.domain);
  const memoryBytes = Math.round(capacity.bytesNeeded(spec, size));
  const advice = advise({ ...regime, spec, particlesPerCell });
  if (size.threads > 1) advice.push(`So many particles need ${size.threads} threads or more.`);
  if (memoryBytes > memory) {
    const room = printBytes(memory);
    advice.push(`The particles may outgrow the memory of ${room}, which stops the run. Use fewer.`);
  }
  const steps = stepCount(spec.time);
  const pace = OVERHEAD * (await measurePace(spec, size.particles / size.cells));
  return {
    formatVersion: 1,
    ...regime,
    steps,
    cells: size.cells,
    elements,
    particles,
    expectedParticles: size.particles,
    memoryBytes,
    estimatedSeconds: pace * steps * Math.max(size.particles, size.cells),
    advice,
    warnings: unusedKeys(spec),
    case: spec,
  };
}
