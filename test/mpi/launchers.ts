/** The two launchers under Debian's names, with options that keep a job on this machine. */
import { spawnSync } from 'node:child_process';

export const LAUNCHERS = {
  'Open MPI': [
    ...['mpirun.openmpi', '--allow-run-as-root', '--oversubscribe'],
    ...['--mca', 'pml', 'ob1', '--mca', 'btl', 'self,vader', '--mca', 'oob_tcp_if_include', 'lo'],
  ],
  MPICH: ['mpirun.mpich', '-iface', 'lo', '-genv', 'UCX_TLS', 'self,sm'],
};

export type Launcher = keyof typeof LAUNCHERS;

export function isInstalled(launcher: Launcher): boolean {
  return spawnSync(LAUNCHERS[launcher][0], ['--version']).status === 0;
}
