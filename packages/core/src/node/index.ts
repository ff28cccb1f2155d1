/** The part of the public interface that needs a file system. */
export { loadCase } from './load-case.ts';
export { openOutputFolder, type OutputFolder } from './output-folder.ts';
