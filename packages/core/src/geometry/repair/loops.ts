/** Tells an outline that only grazes itself, as an airfoil's tail may, from one that is out of order. */
import { surveyContacts } from '../contact.ts';
import { Fault, formatSize, type Remark, remark } from '../fault.ts';
import { countOf, pointAt, type Shell } from '../shell.ts';
import { unitNormals } from '../solids.ts';
import { forEachRing, OPEN } from '../topology.ts';

/** The share of an outline's area that a loop in it may have. */
const LARGEST_LOOP = 0.01;

type Point = number[];

const sweep = (p: Point, q: Point): number => (p[0] * q[1] - p[1] * q[0]) / 2;

interface Step {
  chain: { area?: number };
  from: Point;
  /** The area that the chain has swept when it reaches `from`. */
  swept: number;
  order: number;
}

/** Each segment's place in its chain. Only a chain that closes has an area. */
function followChains(shell: Shell): Step[] {
  const twins = new Int32Array(shell.elements.length).fill(OPEN);
  forEachRing(shell, (joints) => {
    if (joints.length === 2) [twins[joints[0]], twins[joints[1]]] = [joints[1], joints[0]];
  });
  const steps: Step[] = [];
  for (let first = 0; first < countOf(shell); first++) {
    const chain: Step['chain'] = {};
    let [joint, swept] = [2 * first, 0];
    for (let order = 0; joint >= 0 && !(joint >> 1 in steps); order++) {
      const [from, to] = [joint, joint ^ 1].map((end) =>
        pointAt(shell.points, shell.elements[end]),
      );
      steps[joint >> 1] = { chain, from, swept, order };
      swept += sweep(from, to);
      joint = twins[joint ^ 1];
      if (joint === 2 * first) chain.area = swept;
    }
  }
  return steps;
}

/** @throws A `Fault` if a closed outline crosses itself and makes a large loop. */
export function checkLoops(shell: Shell, gap: number): Remark[] {
  if (shell.dimension === 3) return [];
  const steps = followChains(shell);
  const owner = new Int32Array(steps.length);
  const { contacts } = surveyContacts({ ...shell, owner, normal: unitNormals(shell) }, gap);
  const loops = contacts.flatMap(({ elements, point }) => {
    const [one, other] = elements
      .map((element) => steps[element])
      .sort((p, q) => p.order - q.order);
    if (one.chain !== other.chain || one.chain.area === undefined) return [];
    const loop = other.swept + sweep(other.from, point) - one.swept - sweep(one.from, point);
    const [small, large] = [loop, one.chain.area - loop].map(Math.abs).sort((p, q) => p - q);
    return { area: small, isLarge: small > LARGEST_LOOP * large + gap * gap, point };
  });
  const large = loops.find(({ isLarge }) => isLarge);
  if (large) {
    const message =
      'the outline crosses or touches itself at @; list its points in order around the body';
    throw new Fault(message, large.point);
  }
  if (loops.length === 0) return [];
  const { area, point } = loops.reduce((p, q) => (q.area > p.area ? q : p));
  const size = area > gap * gap ? ` and makes a loop of ${formatSize(area, 2)}` : '';
  return [remark(`made solid where the outline meets itself${size}, at @`, point)];
}
