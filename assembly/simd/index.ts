export { drift, prepareDrift } from './drift';
export { drawNoise, drawNormals, startLanes } from './random';
export { keepSome } from './keep';
export { localize } from './localize';
export { shapeToTarget } from './shape';
export { sumLinks } from './slopes';
export { sumDrawn, sumParticles, velocitySpread } from './sums';
export { transform, transformDrawn } from './transform';
