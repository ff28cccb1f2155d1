/**
 * Refuses a run that is too large before its mesh is made. Each look at the bodies costs more than
 * the one before and tells more, and each gives the least that the run can need, so none refuses a
 * run that would fit.
 */
import { CaseError } from '../case/error.ts';
import { baseCellCount } from '../case/size.ts';
import type { Case } from '../case/types.ts';
import { Fault } from '../geometry/fault.ts';
import { surveyBody } from '../geometry/rough-shell.ts';
import type { Extent } from '../geometry/shell.ts';
import { printBytes, printPlain } from '../math/numbers.ts';
import type { Mesher } from '../mesh/mesher.ts';
import * as capacity from './capacity.ts';
import { type CellBox, cellBoxes } from './cell-boxes.ts';
import { type LeastSize, leastSize } from './least-size.ts';

export interface Limits extends Pick<capacity.Size, 'isShelved'> {
  /** The bytes that a run may take. */
  memory: number;
  /** The threads that it gets for so many particles. Without this, as many as it needs. */
  threadsFor?: (particles: number) => number;
}

type Counts = Omit<capacity.Size, 'threads'>;

const EVERYWHERE: Extent = {
  low: [-Infinity, -Infinity, -Infinity],
  high: [Infinity, Infinity, Infinity],
};

/** The bodies are looked for in so many boxes of cells. */
const BOXES = 2 ** 15;
/** The fewest bytes in which a file is likely to hold an element. */
const ELEMENT_BYTES = 20;

function onThreads(spec: Case, counted: Counts, limits: Limits): capacity.Size {
  const { memory, threadsFor, isShelved } = limits;
  const counts = { ...counted, isShelved };
  if (threadsFor) return { ...counts, threads: threadsFor(counts.particles) };
  const needed = capacity.threadsNeeded(spec, { ...counts, threads: 1 });
  // Threads whose particles the memory could not hold would only take away from the room.
  const hasRoom = (threads: number): boolean => {
    const particles = (counts.particles * threads) / needed;
    return capacity.bytesNeeded(spec, { ...counts, particles, threads }) <= memory;
  };
  let threads = 1;
  while (threads < needed && needed < Infinity && hasRoom(threads)) threads++;
  return { ...counts, threads };
}

const fits = (spec: Case, counts: Counts, limits: Limits): boolean =>
  capacity.fits(spec, onThreads(spec, counts, limits), limits.memory);

/** Each face has an element for every base cell beside it. */
function faceElements({ domain }: Case): number {
  return domain.cells.reduce((sum, cells) => sum + (2 * baseCellCount(domain)) / cells, 0);
}

/** Nothing if a body has a fault, which meshing reports. */
function survey({ bodies, domain }: Case): ReturnType<typeof surveyBody>[] | undefined {
  try {
    return bodies.map((body) => {
      const found = surveyBody(body, domain.z ? 3 : 2);
      // The solid beside a contour, or round an interior, reaches beyond the surface's box.
      const mayBeContour = domain.axisymmetric && 'file' in body;
      const isBounded = body.wetted ? body.wetted === 'both' : !mayBeContour;
      return isBounded ? found : { ...found, ...EVERYWHERE };
    });
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function tooFine(spec: Case, inFiles: number[], size: capacity.Size, memory: number): CaseError {
  const most = Math.max(...inFiles);
  const need = capacity.bytesNeeded(spec, size);
  const room = need > memory ? printBytes(memory) : 'a thread can hold';
  const message =
    `has ${printPlain(most, 2)} elements, with which the mesh needs ${printBytes(need)} before ` +
    `any particles, more than ${room}; export a coarser surface, or use fewer cells`;
  return new CaseError([{ key: ['bodies', inFiles.indexOf(most), 'file'], message }]);
}

/**
 * @param hasOwnState Whether a function replaces the case's `initial`.
 * @returns The last look, if one is called for, to be taken once the bodies are in place.
 * @throws A `CaseError`, as that look does too.
 */
export function screenSize(
  spec: Case,
  limits: Limits,
  hasOwnState: boolean,
): ((mesher: Mesher) => void) | undefined {
  const { memory, isShelved } = limits;
  const boxesOf = (count: number): CellBox[] =>
    cellBoxes(spec, count).map((box) => (hasOwnState ? { ...box, density: [0, Infinity] } : box));
  const tiles = faceElements(spec);
  const whole = boxesOf(1);
  const unobstructed = leastSize(spec, whole, { extents: [] });
  const bytes = spec.bodies.reduce(
    (sum, body) => sum + (('file' in body && body.data?.length) || 0),
    0,
  );
  if (fits(spec, { ...unobstructed, elements: tiles + bytes / ELEMENT_BYTES }, limits)) return;

  /** The least size decides. The message has the cells of the whole domain, which a user can check. */
  function check(least: LeastSize, elements: number, inFiles: number[] = []): void {
    if (fits(spec, { ...least, elements }, limits)) return;
    const holds = (cells: number, surface = 0): boolean =>
      fits(spec, { particles: 0, cells, elements: surface }, { memory, isShelved });
    const cells = Math.max(least.cells, unobstructed.cells);
    if (!holds(least.baseCells)) capacity.checkCells(spec, limits, unobstructed.baseCells, 'cells');
    if (!holds(least.cells)) capacity.checkCells(spec, limits, cells, 'refine');
    if (!holds(least.cells, elements) && inFiles.some((count) => count > tiles)) {
      throw tooFine(
        spec,
        inFiles,
        { particles: 0, cells, elements, threads: 1, isShelved },
        memory,
      );
    }
    // What the bodies leave of the domain is not known yet.
    if (least.particles < 1) return;
    const shown = holds(cells, elements) ? cells : least.cells;
    const size = onThreads(spec, { particles: least.particles, cells: shown, elements }, limits);
    capacity.checkParticles(spec, size, memory, least.particles < 0.99 * unobstructed.particles);
  }

  if (spec.bodies.length === 0) return void check(unobstructed, tiles);
  if ('count' in spec.particles) check(leastSize(spec, whole, { extents: [EVERYWHERE] }), tiles);
  const extents = survey(spec);
  if (!extents) return;
  const inFiles = extents.map(({ elements }) => elements);
  const boxes = boxesOf(BOXES);
  check(
    leastSize(spec, boxes, { extents }),
    inFiles.reduce((a, b) => a + b, tiles),
    inFiles,
  );
  return (mesher) => {
    const obstacles = { extents, isGas: mesher.isGas };
    check(leastSize(spec, boxes, obstacles), mesher.surface.elementCount, inFiles);
  };
}

/** Refuses to resume a run of this size, if it does not fit. */
export function checkSavedSize(spec: Case, counts: Counts, limits: Limits): void {
  const key = counts.cells > baseCellCount(spec.domain) ? 'refine' : 'cells';
  capacity.checkCells(spec, limits, counts.cells, spec.domain.refine ? key : 'cells');
  capacity.checkParticles(spec, onThreads(spec, counts, limits), limits.memory);
}
