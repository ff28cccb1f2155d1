/** Stress is cut back until every eigenvalue of the covariance exceeds θ/20. */
export const DEEPEST_STRESS = 0.95;

/** The longest ε of the matched sampler, in units of √θ. Beyond it the map folds the tail over. */
export const MOST_SKEW = 0.25;

/** However far it is extrapolated, θ keeps this share of the cell's. */
export const LEAST_THETA = 0.1;

/** A larger cell gains nothing from sharing its algebra with others. */
export const MOST_BATCHED = 256;

/** So many cells are surveyed at a time: a multiple of four. */
export const MOST_LISTED = 256;
