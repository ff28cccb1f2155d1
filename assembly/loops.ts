/**
 * The loops over a cell's particles. The builds without SIMD, WASM and JavaScript, take them from
 * `scalar/` instead, which has the same functions and says the same things one particle at a time.
 */
export {
  addCellStarts,
  countRedrawn,
  drawNoise,
  drawNormals,
  drift,
  finishBatch,
  finishPairs,
  joinBatch,
  keepSome,
  localize,
  prepareDrift,
  rescale,
  scatter,
  shapeToTarget,
  startLanes,
  sumDrawn,
  sumLinks,
  sumParticles,
  transform,
  transformDrawn,
  tryPairs,
  velocitySpread,
} from './simd/index';
