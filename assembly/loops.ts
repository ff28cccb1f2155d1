/**
 * The loops over a cell's particles. The builds without SIMD, WASM and JavaScript, take them from
 * `scalar/` instead, which has the same functions and says the same things one particle at a time.
 */
export {
  drawNoise,
  drawNormals,
  drift,
  keepSome,
  localize,
  prepareDrift,
  shapeToTarget,
  startLanes,
  sumDrawn,
  sumLinks,
  sumParticles,
  transform,
  transformDrawn,
  velocitySpread,
} from './simd/index';
