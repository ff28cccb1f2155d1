import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION } from '../base/platform';

/**
 * A point in free flight, in case coordinates. In axisymmetric flow y is the radius, and the
 * velocity is in the local frame (axial, radial, azimuthal).
 */
export class Ray {
  readonly position: Vector = new Vector();
  readonly velocity: Vector = new Vector();

  advance(time: f64): void {
    const position = this.position;
    const velocity = this.velocity;
    position.x += velocity.x * time;
    if (DIMENSION > 1) position.y += velocity.y * time;
    if (DIMENSION > 2) position.z += velocity.z * time;
    if (AXISYMMETRIC) {
      const across = velocity.z * time;
      const radius = Math.sqrt(position.y * position.y + across * across);
      if (radius == 0) return;
      const cosine = position.y / radius;
      const sine = across / radius;
      position.y = radius;
      velocity.set(
        velocity.x,
        cosine * velocity.y + sine * velocity.z,
        cosine * velocity.z - sine * velocity.y,
      );
    }
  }
}

export const NO_HIT = -1;

/** The earliest thing that a ray has been found to meet. */
export class Hit {
  time: f64 = 0;
  element: i32 = NO_HIT;
  /** Whether the ray may end so near an element that rounding to the lattice could cross it. */
  isClose: bool = false;
}

export const hit = new Hit();
