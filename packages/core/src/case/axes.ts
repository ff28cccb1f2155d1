import type { Axis, FaceName } from './types.ts';

export const AXES: readonly Axis[] = ['x', 'y', 'z'];

/** A face's number is its place here: twice its axis, plus one on the upper side. */
export const FACES: readonly FaceName[] = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'];
