/**
 * Most bodies are sound solids that keep clear of each other, or outlines that simply overlap. They
 * need no skins, and keep their points and elements, on which stored checkpoints rely.
 */
import type { BodyShell } from './body-shell.ts';
import { openCavities } from './cavities.ts';
import { type Contact, surveyContacts } from './contact.ts';
import { uniteOutlines } from './outline-union.ts';
import type { Setting } from './setting.ts';
import { concatenate, indexSolids, type Solids } from './solids.ts';
import { facingOutward } from './topology.ts';

/**
 * With the solids, the bodies that have cavities. Nothing if the bodies are not plain.
 *
 * @param reach Parts that lie on one another within this are taken to touch.
 */
export function plainSolids(
  bodies: BodyShell[],
  { dimension, gap }: Setting,
  reach: number,
): { solids: Solids; hollow: number[] } | undefined {
  if (bodies.some(({ side, isCurtained }) => isCurtained || (side ?? 'outside') !== 'outside'))
    return;
  const shells = bodies.flatMap(({ shell }) => facingOutward(shell, gap / 8) ?? []);
  if (shells.length < bodies.length) return;
  const all = indexSolids(concatenate(dimension, shells));
  const { contacts, film } = surveyContacts(all, gap, reach);
  const isOwn = ({ elements: [one, other] }: Contact): boolean =>
    all.owner[one] === all.owner[other];
  if (film > gap || contacts.some((contact) => dimension === 3 || isOwn(contact))) return;

  const { solids, cavities, isAnyBuried } = openCavities(all);
  const hollow = cavities.map((element) => all.owner[element]);
  if (hollow.some((body) => bodies[body].side === 'outside')) return;
  if (contacts.length === 0) return isAnyBuried ? undefined : { solids, hollow };
  const united = indexSolids(uniteOutlines(solids, contacts, 2 * gap));
  return united.twins.some((twin) => twin < 0) ? undefined : { solids: united, hollow };
}
