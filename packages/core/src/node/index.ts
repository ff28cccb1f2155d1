/** The part of the public interface that needs a file system. */
export { loadCase } from './load-case.ts';
export { openOutputFolder, type OutputFolder } from './output-folder.ts';
export { loadReference, openStudyFolder, type StudyFolder } from './study-folder.ts';
export { createSimulation, type ThreadOptions } from './threads.ts';
