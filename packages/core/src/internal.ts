/** What our own command and web app need beyond the public interface. It may change at any time. */
export { stepCount } from './case/duration.ts';
export { readQuantity } from './case/units.ts';
export { offer } from './case/words.ts';
export { type Example, examples } from './case/examples.ts';
export { caseJsonSchema } from './case/json-schema.ts';
export * from './study/index.ts';
export { baseCellCount, expectedParticles } from './case/size.ts';
export { decodeText } from './case/text.ts';
export { LIMITS } from './case/limits.ts';
export { meanFreePath } from './gas/properties.ts';
export { SPECIES } from './gas/species.ts';
export { readShell } from './geometry/readers/index.ts';
export { extentOf as extentOfPoints } from './geometry/shell.ts';
export { reportFile, resultFiles } from './output/result-files.ts';
export * from './report/drawing.ts';
export { relaxationRate } from './simulation/fields.ts';
export { compareKernels, type Comparison } from './bench/compare.ts';
export { type Spread, spreadOf } from './bench/spread.ts';
