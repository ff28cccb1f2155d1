export { drift, prepareDrift } from './drift';
export { drawNormals, startLanes } from './random';
export { keepSome, localize } from './redraw';
export { shapeToTarget } from './shape';
export { sumLinks } from './slopes';
export { sumDrawn, sumParticles, velocitySpread } from './sums';
export { transform, transformDrawn } from './transform';
