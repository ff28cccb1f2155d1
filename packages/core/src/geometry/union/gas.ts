/** Decides which of the regions between the bodies' skins hold gas. */
import type { Wetted } from '../../case/types.ts';
import { Groups } from '../groups.ts';
import { areaOf, coneVolume, pointAt } from '../shell.ts';
import { OUTSIDE, type Regions } from './regions.ts';

export interface Rule {
  wetted: Wetted;
  /** Whether the body holds what an odd number of its surfaces enclose, or else all that they seal. */
  isByParity: boolean;
}

/** What a body's skin does to space, in volumes. */
export interface Enclosure {
  /** All that it seals off, less the sheets themselves. */
  sealed: number;
  /** The part of that which is within none of its solid parts. */
  hollow: number;
  /** Whether the hollow alone was taken as its inside. */
  isVessel: boolean;
}

/** For each element of the skins. */
export interface Labels {
  body: Int32Array;
  /** 0 on a sheet, and else its part's sense. */
  sense: Int8Array;
}

/** With a larger share of hollow, a body that is wetted inside is a vessel with thick walls. */
const VESSEL_SHARE = 0.1;

interface Border {
  front: number;
  back: number;
  element: number;
}

/** Each pair of neighbouring regions once; and those that lead from outside to every region, in order. */
function bordersOf({ pieces, regionOf, count }: Regions): {
  all: Border[];
  ways: [Border, number][];
} {
  const all = new Map<number, Border>();
  const around = Array.from({ length: count }, (): Border[] => []);
  pieces.parent.forEach((element, piece) => {
    const [front, back] = [regionOf[2 * piece], regionOf[2 * piece + 1]];
    if (all.has(front * count + back)) return;
    const border = { front, back, element };
    all.set(front * count + back, border);
    around[front].push(border);
    around[back].push(border);
  });
  const ways: [Border, number][] = [];
  const reached = new Set([OUTSIDE]);
  for (const region of reached) {
    for (const border of around[region]) {
      const next = border.front + border.back - region;
      if (reached.has(next)) continue;
      reached.add(next);
      ways.push([border, next]);
    }
  }
  return { all: [...all.values()], ways };
}

function measure({ pieces, regionOf, count }: Regions): Record<'volume' | 'area', Float64Array> {
  const [volume, area] = [new Float64Array(count), new Float64Array(count)];
  const apexes: ReturnType<typeof pointAt>[] = new Array<never>(count);
  regionOf.forEach((region, side) => {
    apexes[region] ??= pointAt(pieces.points, pieces.elements[pieces.dimension * (side >> 1)]);
    volume[region] += (side & 1 ? 1 : -1) * coneVolume(pieces, side >> 1, apexes[region]);
    area[region] += areaOf(pieces, side >> 1);
  });
  volume[OUTSIDE] = Infinity;
  return { volume, area };
}

/** @param thinnest Sealed gas whose volume over its area is less than this is an artefact of the skins. */
export function findGas(
  regions: Regions,
  labels: Labels,
  rules: Rule[],
  thinnest: number,
): { isGas: boolean[]; enclosures: Enclosure[] } {
  const { count } = regions;
  const { all, ways } = bordersOf(regions);
  const { volume, area } = measure(regions);
  const isRoom = new Array<boolean>(count).fill(!rules.some(({ wetted }) => wetted === 'inside'));
  const isBlocked = new Array<boolean>(count).fill(false);

  const enclosures = rules.map(({ wetted, isByParity }, body): Enclosure => {
    // How often the body's solids, and its sheets, wind around each region.
    const [solids, sheets] = [new Int32Array(count), new Int32Array(count)];
    for (const [{ front, back, element }, to] of ways) {
      const step = labels.body[element] === body ? (to === back ? 1 : -1) : 0;
      solids[to] = solids[front + back - to] + step * labels.sense[element];
      sheets[to] = sheets[front + back - to] + (labels.sense[element] === 0 ? step : 0);
    }
    const spaces = new Groups(count);
    for (const { front, back, element } of all) {
      if (labels.body[element] !== body) spaces.join(front, back);
    }
    const isSealed = (region: number): boolean => spaces.find(region) !== OUTSIDE;
    let [sealed, hollow] = [0, 0];
    for (let region = 0; region < count; region++) {
      if (!isSealed(region) || sheets[region] !== 0) continue;
      sealed += volume[region];
      if (solids[region] === 0) hollow += volume[region];
    }
    const isVessel = wetted === 'inside' && !isByParity && hollow > VESSEL_SHARE * sealed;
    for (let region = 0; region < count; region++) {
      const isWithin = isByParity ? solids[region] % 2 !== 0 : isSealed(region);
      isBlocked[region] ||= sheets[region] !== 0 || (wetted === 'outside' && isWithin);
      isRoom[region] ||= wetted === 'inside' && isWithin && !(isVessel && solids[region] !== 0);
    }
    return { sealed, hollow, isVessel };
  });

  const isOpen = isRoom.map((room, region) => room && !isBlocked[region]);
  const pools = new Groups(count);
  for (const { front, back } of all) if (isOpen[front] && isOpen[back]) pools.join(front, back);
  const depth = new Float64Array(count);
  volume.forEach((own, region) => (depth[pools.find(region)] += own - thinnest * area[region]));
  return { isGas: isOpen.map((open, region) => open && depth[pools.find(region)] > 0), enclosures };
}
