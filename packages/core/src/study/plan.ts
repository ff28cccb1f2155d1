/** Turns a case, methods and steps into the runs of a study. All mistakes show before any runs. */
import { stepCount, stepsBeforeAveraging } from '../case/duration.ts';
import { CaseError } from '../case/error.ts';
import { parseCase } from '../case/parse.ts';
import type { Case, Solver } from '../case/types.ts';
import { readQuantity } from '../case/units.ts';
import { quote } from '../case/words.ts';
import { rounded } from '../math/numbers.ts';
import { BATCHES } from './measure.ts';

export interface PlannedMethod {
  /** The method with its model, as `cn:shakhov`. */
  name: string;
  /** One for each step, from the largest down. */
  cases: Case[];
}

/** Runs whose ends differ by less than this share count as ending together. */
const SAME_END = 1e-6;

function refuse(option: string, message: string): never {
  throw new CaseError([{ key: [], file: option, message }]);
}

/** The case with some changes, which are checked like any case. Mistakes are laid to `option`. */
function changed(base: Case, changes: object, option: string): Case {
  try {
    return { ...parseCase({ ...base, bodies: [], ...changes }), bodies: base.bodies };
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
    throw new CaseError(error.problems.map((problem) => ({ ...problem, file: option })));
  }
}

export function methodName({ method, model }: Solver): string {
  return method === 'dsmc' ? method : `${method}:${model}`;
}

/** A method that names no model takes the case's, if it can. */
function withMethod(base: Case, text: string): Case {
  const option = `--methods ${text}`;
  const [method, named, ...rest] = text.trim().toLowerCase().split(':') as (string | undefined)[];
  if (rest.length > 0) refuse(option, 'write a method, or a method and a model as cn:shakhov');
  if (method === 'dsmc' && named !== undefined) refuse(option, 'dsmc has no model; write dsmc');
  const inherited =
    method === 'usp' && base.solver.model === 'esbgk' ? 'shakhov' : base.solver.model;
  return changed(base, { solver: { ...base.solver, method, model: named ?? inherited } }, option);
}

function readSteps(texts: readonly (string | number)[]): number[] {
  const steps = texts.map((text) => {
    const reading = readQuantity(text, 'time');
    if ('problem' in reading) refuse('--steps', reading.problem);
    if (reading.value <= 0) refuse('--steps', `must be above 0, not ${quote(text)}`);
    return reading.value;
  });
  const twice = steps.find((step, index) => steps.indexOf(step) < index);
  if (twice !== undefined) refuse('--steps', `${twice} s is given twice`);
  return steps.sort((a, b) => b - a);
}

/** The case over the same span of time, at another step, which all cells take. */
function withStep(base: Case, step: number): Case {
  const option = `--steps ${step}`;
  const { averageFrom } = base.time;
  if (averageFrom === 'auto') {
    const cure = 'give a time, such as the one in the summary of a run with auto';
    const message = `the runs of a study must average over the same span; ${cure}`;
    throw new CaseError([{ key: ['time', 'averageFrom'], message }]);
  }
  const end = 'end' in base.time ? base.time.end : base.time.steps * base.time.step;
  const time = { step, end, ...(averageFrom === undefined ? {} : { averageFrom }) };
  const steps = stepCount(time);
  if (averageFrom === undefined && Math.abs(steps * step - end) > SAME_END * end) {
    const cure = `use ${rounded(end / Math.max(1, steps), 9)} s, or set time.averageFrom`;
    refuse(
      option,
      `does not divide the case's ${end} s, so the runs would end at different times; ${cure}`,
    );
  }
  if (averageFrom !== undefined && steps - stepsBeforeAveraging(time) < 2 * BATCHES) {
    const cure = 'take a smaller step, or a later time.end';
    refuse(
      option,
      `leaves under ${2 * BATCHES} steps to average, too few to tell the noise; ${cure}`,
    );
  }
  return changed(base, { time, output: {} }, option);
}

/**
 * @param methods Each as `cn` or `cn:shakhov`.
 * @param steps Each in seconds, or with a unit.
 * @throws A `CaseError` that names the method or step at fault.
 */
export function planStudy(
  base: Case,
  methods: readonly string[],
  steps: readonly (string | number)[],
): PlannedMethod[] {
  const sizes = readSteps(steps);
  const names = new Set<string>();
  return methods.map((text) => {
    const variant = withMethod(base, text);
    const name = methodName(variant.solver);
    if (names.has(name)) refuse(`--methods ${text}`, `${name} is given twice`);
    names.add(name);
    return { name, cases: sizes.map((step) => withStep(variant, step)) };
  });
}
