/** The part of the public interface that needs a file system. */
export { createSimulation } from './create.ts';
export { loadCase } from './load-case.ts';
export { openOutputFolder, type OutputFolder, type OutputFolderOptions } from './output-folder.ts';
export type { ThreadOptions } from './threads.ts';
