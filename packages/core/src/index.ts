/** The public interface of rarefy. It runs in Node and in browsers alike. */
export { CaseError, type CaseProblem } from './case/error.ts';
export { locate } from './case/locate.ts';
export { parseCase, type ParseOptions } from './case/parse.ts';
export type * from './case/types.ts';
export type { Gas } from './gas/types.ts';
export type { LocalState } from './model/initial-moments.ts';
export type {
  Fields,
  HistoryRow,
  Loads,
  Results,
  Shapes,
  Summary,
  SurfaceTotal,
} from './results/types.ts';
export { OverflowError } from './run/capacity.ts';
export { createSimulation } from './run/create.ts';
export type * from './run/types.ts';
