import { Tensor } from '../base/algebra/tensor';
import { Vector } from '../base/algebra/vector';
import { newF64s } from '../base/platform';

/** Sums over particles of powers of a velocity v, as the particle loops leave them in `powers`. */
export enum Power {
  /** Σ v */
  First = 0,
  /** Σ v v² */
  Third = 3,
  /** Σ v v */
  Second = 6,
  /** Σ v v v², of drawn velocities only. The gap before it fills a SIMD vector. */
  Fourth = 14,
  Size = 20,
}

export const powers = newF64s(Power.Size);

/** The mean of a sample, and its moments about that mean: ⟨c c⟩ and ⟨c c²⟩ / 2. */
export class Sample {
  readonly mean: Vector = new Vector();
  readonly covariance: Tensor = new Tensor();
  readonly heatFlux: Vector = new Vector();
  private readonly carried: Vector = new Vector();

  /** From the sums now in `powers`. */
  measure(count: i32): void {
    const share = 1.0 / count;
    const mean = this.mean;
    mean.read(powers, Power.First);
    mean.scale(share);
    this.covariance.read(powers, Power.Second);
    this.covariance.scale(share);
    const energy = 0.5 * this.covariance.trace();
    this.covariance.addSquare(mean, -1);
    this.covariance.apply(mean, this.carried);
    this.heatFlux.read(powers, Power.Third);
    this.heatFlux.scale(0.5 * share);
    this.heatFlux.add(this.carried, -1);
    this.heatFlux.add(mean, -energy);
  }
}

export const sample = new Sample();
