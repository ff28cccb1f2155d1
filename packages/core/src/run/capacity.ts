/** The memory that a run takes, and the refusal of one that would not fit. */
import { Sum } from '@rarefy/kernels/layout';
import { CaseError } from '../case/error.ts';
import { isGraded } from '../case/grading.ts';
import { LIMITS } from '../case/limits.ts';
import type { Case } from '../case/types.ts';
import { printBytes, printPlain } from '../math/numbers.ts';
import { cellFields, type SumShape, sumShapeOf, sumSize } from '../model/cell-fields.ts';
import { particleComponents } from '../model/particle-fields.ts';
import { mostBlocks } from './schedule.ts';

/** Of the 4 GiB that a thread can address, what is left once its arrays have their spare room. */
const THREAD_BYTES = 0.88 * 2 ** 32;
/** The engine and the program, for each thread. */
const BASE_BYTES = 60e6;
/** What averages on a disk still take of the memory, counted in blocks. */
const BLOCKS_IN_TRANSIT = 4;

/** A cell's remainder, census, pace and even box. */
const GRADING_BYTES = 100;

export interface Size {
  particles: number;
  cells: number;
  elements: number;
  threads: number;
  /** Whether the cells' blocks of the averages are kept on a disk. */
  isShelved?: boolean;
}

/** A run has stopped between two steps, since its particles were about to outgrow the memory. */
export class OverflowError extends Error {
  override readonly name = 'OverflowError';
}

const printMany = (count: number): string => printPlain(count, 2);

/** Its fields, and the sort's key, place, and spare word; where weights differ, its weight and copies too. */
function particleBytes(spec: Case): number {
  return (
    4 *
    (particleComponents(spec).length + 3 + 2 * Number(spec.domain.axisymmetric || isGraded(spec)))
  );
}

const MONATOMIC = { isCompound: false, isHybrid: false, speciesCount: 1 };

/** A cell's fields in the kernels, and the sort's two counts for each species. */
function fieldBytes({ domain }: Case, shape: SumShape): number {
  const kind = domain.axisymmetric ? 'revolved' : 'plane';
  return cellFields({ ...shape, kind, sharesTargets: false, isGraded: false }).reduce(
    (sum, { Numbers, size }) => sum + Numbers.BYTES_PER_ELEMENT * size,
    8 * shape.speciesCount,
  );
}

/** Every thread holds the whole mesh and every surface. */
function threadBytes(spec: Case, { cells, elements }: Size): number {
  const ofGas = fieldBytes(spec, sumShapeOf(spec)) - fieldBytes(spec, MONATOMIC);
  const ofGrading = isGraded(spec) ? GRADING_BYTES : 0;
  return cells * (310 + 56 * spec.domain.cells.length + ofGas + ofGrading) + 410 * elements;
}

/** At the peak, with the mesher's work, the averages' blocks and the results. */
export function bytesNeeded(spec: Case, size: Size): number {
  const { particles, cells, elements, threads } = size;
  const blocks = spec.time.averageFrom === undefined ? 0 : mostBlocks(cells) + 8;
  const ofCells = size.isShelved ? Math.min(blocks, BLOCKS_IN_TRANSIT) : blocks;
  // Each of a cell's sums has a number in every block, and brings copies and columns of its own.
  const ofCell = (sumSize(sumShapeOf(spec)) / Sum.Size) * (1000 + 52 * ofCells);
  const shared = cells * ofCell + elements * (1000 + 20 * blocks);
  const own = BASE_BYTES + threadBytes(spec, size);
  return particles * particleBytes(spec) + shared + threads * own;
}

function particlesThatFit(spec: Case, size: Size, memory: number): number {
  const room = memory - bytesNeeded(spec, { ...size, particles: 0 });
  return Math.max(0, Math.min(LIMITS.particles, room / particleBytes(spec)));
}

function particlesOfThread(spec: Case, size: Size): number {
  return Math.max(0, THREAD_BYTES - threadBytes(spec, size)) / particleBytes(spec);
}

export function threadsNeeded(spec: Case, size: Size): number {
  return Math.max(1, Math.ceil(size.particles / particlesOfThread(spec, size)));
}

export function fits(spec: Case, size: Size, memory: number): boolean {
  const isHeld =
    threadBytes(spec, size) <= THREAD_BYTES && threadsNeeded(spec, size) <= size.threads;
  const isAllowed = size.particles <= LIMITS.particles;
  return isHeld && isAllowed && bytesNeeded(spec, size) <= memory;
}

/** The cells that refining makes of one with so many particles. */
export function cellsOfRefining({ domain: { refine, cells } }: Case, particles: number): number {
  if (!refine) return 1;
  const splits = Math.floor(Math.log2(particles / refine.minParticles) / cells.length);
  return 2 ** (cells.length * Math.max(0, Math.min(refine.levels, splits)));
}

/** Refuses cells that do not fit, and blames this key of the domain. */
export function checkCells(
  spec: Case,
  { memory, isShelved }: { memory: number; isShelved?: boolean },
  cells: number,
  key: 'cells' | 'refine',
): void {
  const size = { particles: 0, cells, elements: 0, threads: 1, isShelved };
  const share = Math.min(
    (memory - BASE_BYTES) / (bytesNeeded(spec, size) - BASE_BYTES),
    THREAD_BYTES / threadBytes(spec, size),
  );
  if (share >= 1) return;
  const room = Math.min(memory, THREAD_BYTES) === memory ? ` in ${printBytes(memory)}` : '';
  const cure = key === 'refine' ? 'use fewer levels or more minParticles' : 'use fewer';
  const message =
    `makes ${printMany(cells)} cells, but only about ${printMany(Math.max(0, share * cells))} ` +
    `fit${room || ' in memory'}, before any particles; ${cure}`;
  throw new CaseError([{ key: ['domain', key], message }]);
}

/**
 * Refuses particles that do not fit, and says how many would.
 *
 * @param isLeast Whether there may be more of them.
 */
export function checkParticles(spec: Case, size: Size, memory: number, isLeast = false): void {
  const { particles, threads } = size;
  const refuse = (reason: string): never => {
    const count = `${isLeast ? 'at least ' : ''}${printMany(particles)}`;
    const message = `makes ${count} particles by the first step, ${reason}`;
    const number = Object.keys(spec.particles).filter((key) => key !== 'weighting');
    throw new CaseError([{ key: ['particles', ...number], message }]);
  };
  const fitting = particlesThatFit(spec, size, memory);
  if (particles > fitting) {
    const need = `which need ${printBytes(bytesNeeded(spec, size))}`;
    const room = Number.isFinite(memory) ? `${printBytes(memory)} of memory` : 'a run';
    refuse(`${need}; ${room} can hold ${printMany(fitting)} on this mesh`);
  }
  const needed = threadsNeeded(spec, size);
  if (needed <= threads) return;
  const most = printMany(particlesOfThread(spec, size));
  refuse(`and a thread holds ${most} at most; use fewer, or ${needed} threads or more`);
}

/**
 * Stops a run that may not survive its next steps. A thread's arrays are copied as they grow, so
 * they can grow to only half of what they could start with.
 *
 * @param fullest The particles of the fullest thread: now, and at the start.
 */
export function checkGrowth(
  spec: Case,
  size: Size,
  memory: number,
  fullest: [now: number, atStart: number],
): void {
  const fitting = particlesThatFit(spec, size, memory);
  const grown = `The particles have grown to ${printMany(size.particles)}`;
  const fewer = 'or start again with fewer particles';
  if (size.particles > fitting) {
    const limit = `past the limit of ${printMany(fitting)}`;
    throw new OverflowError(`${grown}, ${limit}. Resume with more memory, ${fewer}.`);
  }
  if (fullest[0] > Math.max(1.05 * fullest[1], particlesOfThread(spec, size) / 2)) {
    const limit = `nearly all that ${size.threads > 1 ? 'these threads' : 'one thread'} can hold`;
    throw new OverflowError(`${grown}, ${limit}. Resume on more threads, ${fewer}.`);
  }
}
