/** Debian's two launchers and Open MPI 5's, with options that keep a job on this machine. */
import { spawnSync } from 'node:child_process';

/** Where Open MPI 5 is installed. It is tested only if this is given. */
const { RAREFY_OPEN_MPI_5 } = process.env;

export const LAUNCHERS = {
  'Open MPI': [
    ...['mpirun.openmpi', '--allow-run-as-root', '--oversubscribe'],
    ...['--mca', 'pml', 'ob1', '--mca', 'btl', 'self,vader', '--mca', 'oob_tcp_if_include', 'lo'],
  ],
  'Open MPI v5': [
    ...[`${RAREFY_OPEN_MPI_5}/bin/mpirun`, '--allow-run-as-root', '--oversubscribe'],
    ...['--mca', 'pml', 'ob1', '--mca', 'btl', 'self,sm'],
  ],
  MPICH: ['mpirun.mpich', '-iface', 'lo', '-genv', 'UCX_TLS', 'self,sm'],
};

export type Launcher = keyof typeof LAUNCHERS;

export const NAMES = (Object.keys(LAUNCHERS) as Launcher[]).filter(
  (name) => name !== 'Open MPI v5' || RAREFY_OPEN_MPI_5,
);

export function isInstalled(launcher: Launcher): boolean {
  return spawnSync(LAUNCHERS[launcher][0], ['--version']).status === 0;
}
