/** What our own command needs of Node beyond the public interface. It is not published. */
export { compareKernels, type Comparison } from './compare-kernels.ts';
export { type Cluster, withMpi } from './mpi/cluster.ts';
export { mpiLaunch } from './mpi/launch.ts';
export { MpiSetupError } from './mpi/library.ts';
export { loadReference, openStudyFolder, type StudyFolder } from './study-folder.ts';
