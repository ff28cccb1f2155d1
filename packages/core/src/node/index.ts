/** The part of the public interface that needs a file system. */
export { createSimulation } from './create.ts';
export { loadCase } from './load-case.ts';
export { type Cluster, withMpi } from './mpi/cluster.ts';
export { mpiLaunch } from './mpi/launch.ts';
export { MpiSetupError } from './mpi/library.ts';
export { openOutputFolder, type OutputFolder, type OutputFolderOptions } from './output-folder.ts';
export { loadReference, openStudyFolder, type StudyFolder } from './study-folder.ts';
export type { ThreadOptions } from './threads.ts';
