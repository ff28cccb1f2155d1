/** Chooses how far to step between two pictures. */
import type { Frame } from './protocol.ts';

export const FRAME_SECONDS = 1 / 30;

/** A run has at least this many pictures, so that even a quick one can be watched. */
const LEAST_FRAMES = 120;

/** Stepping lasts this many times as long as reading out a frame, within the bounds below. */
const STEPPING_OVER_READING = 12;
const LONGEST_SECONDS = 0.4;

/** Compiled code speeds up and gas piles up, so a measurement is trusted only this far. */
const MOST_GROWTH = 3;

export function timeStep({ summary }: Frame): number {
  return summary.case.time.step;
}

export function endTime(frames: readonly Frame[]): number {
  return Math.max(...frames.map((frame) => frame.progress.steps * timeStep(frame)));
}

/** The stretch of simulated time that should follow one that gave these frames. */
export function nextStretch(frames: readonly Frame[], last: number): number {
  const slowest = (part: keyof Frame['seconds']): number =>
    Math.max(...frames.map(({ seconds }) => seconds[part]));
  const wanted = Math.min(
    LONGEST_SECONDS,
    Math.max(2 * FRAME_SECONDS, STEPPING_OVER_READING * slowest('reading')),
  );
  const affordable = last * Math.min(MOST_GROWTH, wanted / Math.max(1e-6, slowest('stepping')));
  const shortest = Math.min(...frames.map(timeStep));
  return Math.max(shortest, Math.min(affordable, endTime(frames) / LEAST_FRAMES));
}
