/** The public interface of rarefy. It runs in Node and in browsers alike. */
export { CaseError, type CaseProblem } from './case/error.ts';
export { locate } from './case/locate.ts';
export { parseCase, type ParseOptions } from './case/parse.ts';
export type * from './case/types.ts';
export type {
  Fields,
  HistoryRow,
  Loads,
  Results,
  Shapes,
  Summary,
  SurfaceTotal,
} from './simulation/results.ts';
export { OverflowError } from './simulation/capacity.ts';
export { createSimulation } from './simulation/create.ts';
export type * from './simulation/types.ts';
