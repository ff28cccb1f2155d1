/** What the wall models work on. */
import { Vector } from '../base/algebra/vector';
import { f64s } from '../base/platform';
import { Ray } from '../geometry/ray';
import { Boundary, Table } from '../layout/index';

/** The particle that is being traced. */
export const particle = new Ray();

/** Where it began this step's flight. */
export const origin = new Vector();

/** The unit normal, into the gas, of the wall that is being struck. */
export const normal = new Vector();

export function mirror(velocity: Vector): void {
  velocity.add(normal, -2 * velocity.dot(normal));
}

/** A field of the element's `Boundary` record. */
export function conditionAt(element: i32, field: Boundary): f64 {
  return f64s(Table.Boundaries)[element * Boundary.Size + field];
}
