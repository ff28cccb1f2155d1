/**
 * Values x of several members that relax towards one another: C ẋ = f − Σ K (x − x′).
 *
 * A step is the trapezoidal rule, with the noise that keeps each x's variance at 1/C times a given one.
 * Its half step h is chosen so that the mean rate λ has the factor F that the integrator wants:
 * h λ = (1 − F) / (1 + F). With two members that is the only rate.
 */
import { entry, factorSystem, solveSystem, system } from '../../../base/algebra/system';
import { F32s, newF64s } from '../../../base/platform';
import { intSetting, setting } from '../../../base/settings';
import { Method, MOST_SPECIES, Setting } from '../../../layout/index';

/** F is at least −0.998. Below −1, noise would grow. */
export const LEAST_LEFT = 1e-3;

class Network {
  size: i32 = 0;
  halfStep: f64 = 0;
}

export const network = new Network();

export const capacities = newF64s(MOST_SPECIES);
/** Σ K */
export const drags = newF64s(MOST_SPECIES);
/** The lower half of K. */
export const couplings = newF64s(MOST_SPECIES * MOST_SPECIES);

/** Up to three sets of values, a row each. They start as C x + h f, and end as x halfway through the step. */
export const middles = newF64s(3 * MOST_SPECIES);

/** (1 + F) / (1 − F), for one step. */
function leftOf(rate: f64, share: f64): f64 {
  const step = rate * setting(Setting.TimeStep);
  if (intSetting(Setting.Method) != Method.Cn) return 1 + 2 / Math.expm1(step);
  return (setting(Setting.PreviousTimeStep) == 0 ? 4 / step - 1 : 2 / step) - share;
}

/**
 * Prepares for `size` members, whose capacities and couplings have been written.
 *
 * @param repeats The steps that this one stands for.
 * @param share Of x, the part that lies between cells and does not relax.
 */
export function connect(size: i32, repeats: f64, share: f64): void {
  let trace = 0.0;
  for (let row = 0; row < size; row++) {
    let sum = 0.0;
    for (let other = 0; other < row; other++) sum += couplings[entry(row, other)];
    for (let other = row + 1; other < size; other++) sum += couplings[entry(other, row)];
    drags[row] = sum;
    trace += sum / capacities[row];
  }
  const rate = trace / (size - 1);
  // One more than it is 2 / (1 − F), and 1 − F grows with the repeats.
  const left = repeats == 1 ? leftOf(rate, share) : (leftOf(rate, share) + 1) / repeats - 1;
  const halfStep = 1 / (rate * Math.max(LEAST_LEFT, left));
  for (let row = 0; row < size; row++) {
    for (let other = 0; other < row; other++) {
      system[entry(row, other)] = -halfStep * couplings[entry(row, other)];
    }
    system[entry(row, row)] = capacities[row] + halfStep * drags[row];
  }
  factorSystem(size);
  network.size = size;
  network.halfStep = halfStep;
}

/** Adds noise to so many rows of `middles`. It takes a Gaussian for each row and pair from `first` on. */
export function agitate(rows: i32, variance: f64, gaussians: F32s, first: i32): void {
  let next = first;
  for (let member = 1; member < network.size; member++) {
    for (let other = 0; other < member; other++) {
      const spread = Math.sqrt(network.halfStep * couplings[entry(member, other)] * variance);
      for (let row = 0; row < rows; row++) {
        const kick = spread * gaussians[next++];
        middles[entry(row, member)] += kick;
        middles[entry(row, other)] -= kick;
      }
    }
  }
}

export function settle(rows: i32): void {
  for (let row = 0; row < rows; row++) solveSystem(network.size, middles, entry(row, 0));
}
