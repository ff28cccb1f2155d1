/**
 * A ray against one element of a body.
 *
 * Each element is widened by the margin, so that neighbours overlap and no ray slips between them.
 * A ray that starts less than the margin behind an element, as rounding can leave it after a hit
 * in a corner, meets that element at once.
 */
import { Vector } from '../base/algebra/vector';
import { DIMENSION, F64s, f64s } from '../base/platform';
import { setting } from '../base/settings';
import { Plane, Setting, Table } from '../layout/index';
import { hit, Ray } from './ray';

export function planeOf(element: i32): i32 {
  return element * (1 + DIMENSION) * Plane.Size;
}

function alongNormal(planes: F64s, at: i32, x: f64, y: f64, z: f64): f64 {
  const inPlane = planes[at + Plane.Normal] * x + planes[at + Plane.Normal + 1] * y;
  return DIMENSION > 2 ? inPlane + planes[at + Plane.Normal + 2] * z : inPlane;
}

function height(planes: F64s, at: i32, x: f64, y: f64, z: f64): f64 {
  return alongNormal(planes, at, x, y, z) - planes[at + Plane.Offset];
}

function covers(planes: F64s, at: i32, x: f64, y: f64, z: f64): bool {
  const margin = setting(Setting.Margin);
  for (let edge = 1; edge <= DIMENSION; edge++) {
    if (height(planes, at + edge * Plane.Size, x, y, z) < -margin) return false;
  }
  return true;
}

/** How far a point is from the element's plane, on the side of the gas. */
export function heightAbove(element: i32, point: Vector): f64 {
  return height(f64s(Table.Planes), planeOf(element), point.x, point.y, point.z);
}

/** How fast a straight ray leaves the element's plane on the side of the gas. */
export function climb(ray: Ray, element: i32): f64 {
  const v = ray.velocity;
  return alongNormal(f64s(Table.Planes), planeOf(element), v.x, v.y, v.z);
}

/** Records in `hit` a straight ray's meeting with the element, if it is the earliest so far. */
export function meetStraight(ray: Ray, element: i32, fromBehindToo: bool): void {
  const planes = f64s(Table.Planes);
  const at = planeOf(element);
  const p = ray.position;
  const v = ray.velocity;
  let approach = -climb(ray, element);
  let distance = height(planes, at, p.x, p.y, p.z);
  if (approach < 0 && fromBehindToo) {
    approach = -approach;
    distance = -distance;
  }
  if (approach <= 0 || distance >= approach * hit.time) return;
  if (distance < -setting(Setting.Margin)) return;
  const time = distance > 0 ? distance / approach : 0;
  if (!covers(planes, at, p.x + v.x * time, p.y + v.y * time, p.z + v.z * time)) return;
  hit.time = time;
  hit.element = element;
}

function meetConeAt(ray: Ray, element: i32, time: f64): void {
  if (!(time >= 0 && time < hit.time)) return;
  const planes = f64s(Table.Planes);
  const at = planeOf(element);
  const v = ray.velocity;
  const x = ray.position.x + v.x * time;
  const outward = ray.position.y + v.y * time;
  const across = v.z * time;
  const radius = Math.sqrt(outward * outward + across * across);
  // Squaring brought in the cone's mirror image, whose roots are not on the element.
  if (Math.abs(height(planes, at, x, radius, 0)) > setting(Setting.Margin)) return;
  if (alongNormal(planes, at, v.x * radius, outward * v.y + across * v.z, 0) >= 0) return;
  if (!covers(planes, at, x, radius, 0)) return;
  hit.time = time;
  hit.element = element;
}

/**
 * The same for axisymmetric flight, in which the element is the cone a x + b r = c. With
 * w = c − a x(t), the ray meets it where b² r(t)² = w². The factor b² is taken out of the
 * discriminant by hand, which keeps flat discs (b = 0) as accurate as cylinders.
 */
export function meetCone(ray: Ray, element: i32): void {
  const planes = f64s(Table.Planes);
  const at = planeOf(element);
  const r = ray.position.y;
  const v = ray.velocity;
  const b = planes[at + Plane.Normal + 1];
  const w = planes[at + Plane.Offset] - planes[at + Plane.Normal] * ray.position.x;
  const wRate = -planes[at + Plane.Normal] * v.x;
  if (b * r <= w) meetConeAt(ray, element, 0);

  const quadratic = b * b * (v.y * v.y + v.z * v.z) - wRate * wRate;
  const linear = b * b * r * v.y - w * wRate;
  const constant = (b * r - w) * (b * r + w);
  const twist = r * wRate - v.y * w;
  const reduced = b == 0 ? 0 : twist * twist - v.z * v.z * constant;
  if (reduced < 0) return;
  const root = Math.abs(b) * Math.sqrt(reduced);
  const q = linear < 0 ? root - linear : -root - linear;
  meetConeAt(ray, element, constant / q);
  meetConeAt(ray, element, q / quadratic);
}
