/** Stress is cut back until every eigenvalue of the covariance exceeds θ/20. */
export const DEEPEST_STRESS = 0.95;

/** The longest ε of the matched sampler, in units of √θ. Beyond it the map folds the tail over. */
export const MOST_SKEW = 0.25;
