/** What the host calls. Each function takes a range of cells, of particles or of sources. */
export { accumulate } from './average';
export { collide } from './collide';
export { countInjected, inject } from './inject';
export { relocate } from './keys';
export { scatter } from './loops';
export { measure } from './moments';
export { move } from './move';
export { bind } from './platform';
export { prepare } from './prepare';
export { relax } from './relax/index';
export { aim } from './relax/target';
export { place, thermalize } from './seed';
export { configure } from './settings';
export { address, clone, enlist, plan } from './sort';
export { total } from './totals';
export { countLeavers, pack, unpack } from './trade';
