import { AXES } from '../case/axes.ts';
import { CaseError } from '../case/error.ts';
import type { NamedSurface } from '../case/surfaces.ts';
import { quote } from '../case/words.ts';
import { formatExtent } from '../geometry/fault.ts';
import { extentOf } from '../geometry/shell.ts';
import type { Surface } from './types.ts';

/** An assembly may hide a part altogether. */
const mayBeHidden = ({ patch }: NamedSurface): boolean =>
  patch?.part !== undefined && patch.type === 'wall' && AXES.every((axis) => !patch[axis]);

/** Refuses patches that the gas does not wet, or warns of them if they are hidden parts. */
export function checkPatchAreas(
  surface: Surface,
  named: NamedSurface[],
  dimension: number,
): string[] {
  const { owner, area, corners, cornerStart } = surface;
  if (!named.some(({ patch }) => patch)) return [];
  const wetted = new Set(owner.filter((_, element) => area[element] > 0));
  const problems = named.flatMap(({ patch, key, face, body }, index) => {
    if (!patch || wetted.has(index) || mayBeHidden(named[index])) return [];
    const isOfHost = (other: NamedSurface): boolean => other.face === face && other.body === body;
    const points = [...owner.keys()]
      .filter((element) => isOfHost(named[owner[element]]))
      .flatMap((at) => [...corners.subarray(3 * cornerStart[at], 3 * cornerStart[at + 1])]);
    const extent = formatExtent(extentOf(Float64Array.from(points)), dimension);
    const message =
      `covers nothing that the gas touches: ${named.find(isOfHost)!.name} spans ${extent}; ` +
      "check the patch's ranges and their units, and that no later patch or body hides it";
    return [{ key, message }];
  });
  if (problems.length > 0) throw new CaseError(problems);
  return named
    .filter((one, index) => mayBeHidden(one) && !wetted.has(index))
    .map(
      ({ name }) =>
        `Patch ${quote(name)} has no area and no load: other parts or later patches hide it.`,
    );
}
