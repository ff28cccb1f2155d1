/** Below this share of u², a variance is rounding in the f32 velocities and not a temperature. */
export const LEAST_VARIANCE = 1e-12;

/** A moving average's memory is this many times the flight across a cell, but at most this share of the run. */
export const CROSSINGS = 20.0;
export const SHARE_OF_RUN = 0.1;
