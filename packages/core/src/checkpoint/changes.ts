/** What a case may change when it resumes a checkpoint, and what it may not. */
import { autoStep, defaultParticles } from '../case/defaults.ts';
import { stepCount, stepsBeforeAveraging } from '../case/duration.ts';
import { CaseError, type CaseProblem } from '../case/error.ts';
import { isAdaptive, isUsuallyLocal } from '../case/grading.ts';
import { parseCase } from '../case/parse.ts';
import { isAuto } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { quote } from '../case/words.ts';
import { speciesNames } from '../gas/composition.ts';
import { DamageError, type Header } from './format.ts';

type Key = CaseProblem['key'];

const MOST_LISTED = 10;

/** A body's file counts by its content, wherever it lies. */
function physics(spec: Case, files: Header['files']): object {
  const { name, output, reference, time, bodies, solver, gas, particles, ...others } = spec;
  // The rest of a mixture follows from these. Particles know their species by its place.
  const { mixture, species } = gas;
  // A run that comes to be averaged goes on with the steady form of the same interpolation.
  const interpolation = solver.interpolation === 'steady' ? 'linear' : solver.interpolation;
  return {
    gas: mixture ? { mixture, species } : gas,
    ...others,
    solver: { ...solver, interpolation },
    particles: { ...particles, weighting: particles.weighting ?? 'uniform' },
    time: { step: time.step, local: time.local ?? false },
    bodies: bodies.map((body, at) => ({ ...body, data: undefined, file: files[at] })),
  };
}

function* differences(was: unknown, now: unknown, key: Key): Generator<CaseProblem, void> {
  const isNested = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null;
  if (isNested(was) && isNested(now) && was.length === now.length) {
    for (const name of new Set([...Object.keys(now), ...Object.keys(was)])) {
      yield* differences(was[name], now[name], [...key, Array.isArray(now) ? Number(name) : name]);
    }
  } else if (was !== now) {
    const change =
      key.at(-1) === 'file'
        ? 'has another content than the checkpoint was made with'
        : `is ${quote(now)}, but the checkpoint was made with ${quote(was)}`;
    yield { key, message: `${change}; change it back, or run afresh without --resume` };
  }
}

/** Keys that later versions add get their defaults, but a run that was not graded had uniform weights. */
function savedCase(header: Header): Case {
  try {
    return parseCase(header.case, { set: header.course ? [] : ['particles.weighting=uniform'] });
  } catch (error) {
    throw new DamageError('its case is not valid', { cause: error });
  }
}

function hasAutoStep(spec: Case): boolean {
  return spec.time.step === autoStep(spec, spec.time, spec.solver.method, spec.particles);
}

function hasPlainDefault(spec: Case): boolean {
  return 'perCell' in spec.particles && spec.particles.perCell === defaultParticles(spec).perCell;
}

/**
 * What a case leaves to the defaults goes on as in the checkpoint. Those differ if it was made before there were
 * local steps and adaptive weights, or if `averageFrom` or the snapshots have changed.
 */
export function withSavedDefaults(spec: Case, header: Header): Case {
  const saved = savedCase(header);
  let { time, particles } = spec;
  const usual = isUsuallyLocal(spec, time, spec.output) || undefined;
  const isUsual = time.averageFrom !== undefined && time.local === usual;
  if (isUsual && !time.local !== !saved.time.local && hasAutoStep(spec) && hasAutoStep(saved)) {
    time = { ...time, step: saved.time.step, local: saved.time.local ?? false };
  }
  const isOlder = !('weighting' in Object(header.case.particles));
  if (isOlder && isAdaptive(spec) && (isAuto(particles) || hasPlainDefault(spec))) {
    // Without the key, the next checkpoint is like this one.
    particles = { ...particles, weighting: undefined };
  }
  return { ...spec, time, particles };
}

/**
 * Whether the case asks for the checkpoint's weight in other words: by the number that `auto` chose,
 * as a summary's case does, or by `auto` where the checkpoint has the plain default.
 */
function keepsWeight({ particles }: Case, saved: Case, { scales }: Header): boolean {
  if (!isAuto(particles)) return 'weight' in particles && particles.weight === scales.weight;
  return hasPlainDefault(saved);
}

/**
 * @returns Whether the checkpoint's averages go on. If not, the case starts its own.
 * @throws A `CaseError` that names each key which keeps the case from resuming.
 */
export function checkChanges(spec: Case, files: Header['files'], header: Header): boolean {
  const saved = savedCase(header);
  const particles = { ...spec.particles, weighting: saved.particles.weighting };
  const was = keepsWeight(spec, saved, header) ? { ...saved, particles } : saved;
  const problems = [...differences(physics(was, header.files), physics(spec, files), [])];
  const order = speciesNames(saved.gas).join(', ');
  if (problems.length === 0 && order !== speciesNames(spec.gas).join(', ')) {
    const message = `lists its species in another order than the checkpoint's; list them as ${order}`;
    problems.push({ key: ['gas', 'mixture'], message });
  }
  if (problems.length > 0) throw new CaseError(problems.slice(0, MOST_LISTED));

  const { time } = spec;
  const { step, window } = header;
  const seconds = (steps: number): number => Number((steps * time.step).toPrecision(9));
  const reached = `the checkpoint is at step ${step}, at ${seconds(step)} s`;
  if (stepCount(time) < step) {
    const message = `has passed: ${reached}; give that or more`;
    throw new CaseError([{ key: ['time', 'steps' in time ? 'steps' : 'end'], message }]);
  }
  if (time.averageFrom === 'auto') return saved.time.averageFrom === 'auto';
  const start = stepsBeforeAveraging(time);
  if (window.isFinal && start === (window.start ?? Infinity)) return true;
  if (start >= step) return false;
  const kept = window.isFinal && window.start !== null && window.start < step;
  const cure = kept ? `, or ${seconds(window.start!)} s to keep its averages` : '';
  const message = `has passed: ${reached}; give that or more${cure}`;
  throw new CaseError([{ key: ['time', 'averageFrom'], message }]);
}
