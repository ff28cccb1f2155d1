export { drift, prepareDrift } from './drift';
export { drawNormals, startLanes } from './random';
export { keepSome, localize, transform } from './redraw';
export { shapeToTarget } from './shape';
export { sumLinks } from './slopes';
export { sumDrawn, sumParticles, velocitySpread } from './sums';
