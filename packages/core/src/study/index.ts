export { isAboveFloor } from './errors.ts';
export { methodName, planStudy } from './plan.ts';
export { STUDIED, type StudiedField } from './studied.ts';
export { runStudy, type Study } from './study.ts';
