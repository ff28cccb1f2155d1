/** What must hold between the gas and the rest of a case. */
import { isCompound, rotates, speciesNames, vibrates } from '../gas/composition.ts';
import { speciesNamed } from '../gas/mixture.ts';
import type { Composition, Gas } from '../gas/types.ts';
import type { CaseProblem } from './error.ts';
import type { WrittenCase } from './schema.ts';
import type { SoundParts } from './sound-parts.ts';
import { isRecord } from './values.ts';
import { listOf } from './words.ts';

type Key = CaseProblem['key'];
type Problems = Generator<CaseProblem, void>;

/** Each of the words under a key must name another species of the mixture. */
export function* checkSpeciesNames(gas: Gas, words: string[], key: Key): Problems {
  if (!gas.mixture) {
    yield {
      key,
      message: 'names species, but the gas is no mixture; remove it, or add gas.mixture',
    };
    return;
  }
  const names = words.map((word) => speciesNamed(gas, word));
  for (const [at, name] of names.entries()) {
    const known = listOf(speciesNames(gas));
    const first = names.indexOf(name);
    if (name !== undefined && first === at) continue;
    const message =
      name === undefined
        ? `is not in the mixture; use ${known}, or add it to gas.mixture, where it may have 0`
        : `repeats ${words[first]}; keep one`;
    yield { key: [...key, words[at]], message };
  }
}

/** Looks for states at any depth. */
function* checkStates(gas: Gas, part: unknown, key: Key): Problems {
  if (Array.isArray(part))
    for (const [at, item] of part.entries()) yield* checkStates(gas, item, [...key, at]);
  if (!isRecord(part) || ArrayBuffer.isView(part)) return;
  const { fractions, ...others } = part as Composition;
  if (fractions) yield* checkSpeciesNames(gas, Object.keys(fractions), [...key, 'fractions']);
  const lacking = (name: string, mode: string): CaseProblem => ({
    key: [...key, name],
    message: `the gas has no ${mode}; remove this, or use a gas that has, such as N2`,
  });
  if (others.rotationalTemperature && !rotates(gas))
    yield lacking('rotationalTemperature', 'rotation');
  if (others.vibrationalTemperature && !vibrates(gas))
    yield lacking('vibrationalTemperature', 'vibration');
  for (const [name, inner] of Object.entries(others))
    yield* checkStates(gas, inner, [...key, name]);
}

const ONE_RATE = {
  usp: 'it corrects only the stress and the heat flux of one monatomic species',
  ed: 'it weights one exponential decay',
  shakhov: 'its target corrects only the heat flux of one monatomic species',
  bgk: 'it relaxes everything at one rate',
};

function* checkSolver({ method, model }: WrittenCase['solver']): Problems {
  const refusal = (key: string, word: keyof typeof ONE_RATE, cure: string): CaseProblem => ({
    key: ['solver', key],
    message:
      `${word} cannot describe molecules or mixtures: ${ONE_RATE[word]}, while diffusion, ` +
      `rotation and vibration each have a rate of their own. ${cure}`,
  });
  if (method === 'usp' || method === 'ed')
    yield refusal('method', method, 'Use cn, spbgk, dsmc or hybrid');
  if (method !== 'dsmc' && (model === 'shakhov' || model === 'bgk'))
    yield refusal('model', model, 'Use esbgk, the default');
}

export function* checkGas({ gas, initial, boundaries, bodies, solver }: SoundParts): Problems {
  if (!gas) return;
  yield* checkStates(gas, { initial, boundaries, bodies }, []);
  if (solver && isCompound(gas)) yield* checkSolver(solver);
  else if (solver?.method === 'hybrid' && solver.model === 'bgk') {
    const message = "bgk has another Prandtl number than the hybrid's DSMC. Use esbgk or shakhov";
    yield { key: ['solver', 'model'], message };
  }
}
