/** What our own command and web app need beyond the public interface. It may change at any time. */
export { describeChoices } from './case/choices.ts';
export { stepCount } from './case/duration.ts';
export { faceConditions, namesOn } from './case/surfaces.ts';
export { readQuantity } from './case/units.ts';
export { unusedKeys } from './case/unused-keys.ts';
export { offer } from './case/words.ts';
export { type Example, examples } from './case/examples.ts';
export { caseJsonSchema } from './case/json-schema.ts';
export * from './study/index.ts';
export * from './sweep/index.ts';
export { baseCellCount, expectedParticles } from './case/size.ts';
export { decodeText } from './case/text.ts';
export { LIMITS } from './case/limits.ts';
export { longForm } from './case/gas-schema.ts';
export { isCompound } from './gas/composition.ts';
export { describeGas, libraryName } from './gas/describe.ts';
export { meanFreePath } from './gas/properties.ts';
export { FORMULAS, SPECIES } from './gas/species.ts';
export { isAboutBody } from './geometry/messages.ts';
export { resultFiles } from './output/result-files.ts';
export { reportFile } from './report/file.ts';
export * from './report/drawing.ts';
export {
  drawnFields,
  drawnLoads,
  errorsOf,
  fieldNamed,
  fieldValues,
  perExtent,
  quantitiesOf,
  type Quantity,
  valuesOf,
} from './results/columns.ts';
export { FIELDS } from './results/quantities.ts';
export { referenceSpeed, referenceState, type Regime } from './results/regime.ts';
// prettier-ignore
export {
  type Figure as TotalFigure, headingOf, scopeOfTotals, totalsTables,
} from './results/total-tables.ts';
export { type Spread, spreadOf } from './statistics/spread.ts';
export { json } from './output/json.ts';
export { checkBodies, tunnelAround } from './preview/tunnel.ts';
export { type Preview, previewRun } from './preview/preview.ts';
export { bodyWarningsOf, regimeOfRun } from './preview/run-regime.ts';
export {
  printBytes,
  printCount,
  printMeasured,
  printNumber,
  printPlain,
  printQuantity,
  rounded,
} from './math/numbers.ts';
