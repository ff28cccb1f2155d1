import { Groups } from './groups.ts';
import { bodiesAround } from './rays.ts';
import { flip, middleOf } from './shell.ts';
import { describeFacing, type Solids } from './solids.ts';

export interface Nesting {
  solids: Solids;
  /** An element of each surface that bounds a cavity. */
  cavities: number[];
  /** Whether a surface lies within another body. */
  isAnyBuried: boolean;
}

/** Turns each surface that lies within its own body's material into a cavity's. */
export function openCavities(solids: Solids): Nesting {
  const { dimension, owner, twins } = solids;
  const surfaces = new Groups(owner.length);
  for (let joint = 0; joint < twins.length; joint++) {
    if (twins[joint] >= 0)
      surfaces.join(Math.floor(joint / dimension), Math.floor(twins[joint] / dimension));
  }
  let isAnyBuried = false;
  const cavities = new Set<number>();
  for (let element = 0; element < owner.length; element++) {
    if (surfaces.find(element) !== element) continue;
    const isOthers = (other: number): boolean => surfaces.find(other) !== element;
    const around = bodiesAround(solids, middleOf(solids, element), isOthers);
    if (around.delete(owner[element])) cavities.add(element);
    isAnyBuried ||= around.size > 0;
  }
  if (cavities.size === 0) return { solids, cavities: [], isAnyBuried };
  owner.forEach((_, element) => cavities.has(surfaces.find(element)) && flip(solids, element));
  return { solids: { ...solids, ...describeFacing(solids) }, cavities: [...cavities], isAnyBuried };
}
