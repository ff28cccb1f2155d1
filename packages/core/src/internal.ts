/** What our own command and web app need beyond the public interface. It may change at any time. */
export { stepCount } from './case/duration.ts';
export { readQuantity } from './case/units.ts';
export { offer } from './case/words.ts';
export { type Example, examples } from './case/examples.ts';
export { caseJsonSchema } from './case/json-schema.ts';
export * from './study/index.ts';
