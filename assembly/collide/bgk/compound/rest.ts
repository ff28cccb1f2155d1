/**
 * A cell in which a step would change little rests in most steps. In one of r, at random, it changes r times
 * as much, so that each moment keeps its factor in the mean.
 */
import { Purpose, random } from '../../../base/random';
import { ofSpecies, speciesCount } from '../../../gas/species';
import { Species } from '../../../layout/index';
import { rule } from '../integrators';

/** A cell of any size waits until it redraws this share of its particles. */
const LEAST_PROBABILITY = 0.01;

/** A small one waits for this many particles, which is within its noise, but for no more than this share. */
const FEWEST_REDRAWN = 1.5;
const MOST_PROBABILITY = 0.15;

/** The lightest over the heaviest. Light species relax sooner, and must not overshoot. */
function massRatio(): f64 {
  let lightest = Infinity;
  let heaviest = 0.0;
  for (let species = 0; species < speciesCount(); species++) {
    const mass = ofSpecies(species, Species.Mass);
    if (mass < lightest) lightest = mass;
    if (mass > heaviest) heaviest = mass;
  }
  return lightest / heaviest;
}

/** Returns r, by which it has multiplied the probability of the `rule` in force; or 0 if the cell rests. */
export function chooseRepeats(cell: i32, count: i32): f64 {
  if (rule.probability >= MOST_PROBABILITY) return 1;
  const wanted = Math.min(FEWEST_REDRAWN / count, MOST_PROBABILITY * massRatio());
  const probability = Math.max(LEAST_PROBABILITY, wanted);
  if (rule.probability >= probability) return 1;
  const repeats = probability / rule.probability;
  rule.probability = probability;
  random.start(Purpose.Collide, cell);
  return random.uniform() * repeats < 1 ? repeats : 0;
}
