/**
 * The system's MPI library, called through koffi.
 *
 * The standard fixes the functions, but not the handles. Open MPI's are the addresses of its
 * objects, and those of the MPICH ABI are fixed 32-bit numbers. Both are as in their `mpi.h`.
 */
import { createRequire } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { LibraryHandle } from 'koffi';

type Koffi = typeof import('koffi');

/** MPI cannot be used on this machine as it is set up. */
export class MpiSetupError extends Error {
  override readonly name = 'MpiSetupError';
}

export interface Abi {
  handleType: 'int' | 'void *';
  handles: Record<'world' | 'byte' | 'double' | 'sum', unknown>;
  /** The 32-bit words that an `MPI_Request` takes. */
  requestWords: number;
  /** The word of an `MPI_Status` that is `MPI_SOURCE`. */
  sourceWord: number;
  anySource: number;
  /** `MPI_STATUS_IGNORE` and `MPI_STATUSES_IGNORE`. */
  noStatus: number;
}

const MPICH: Abi = {
  handleType: 'int',
  handles: {
    world: 0x44000000,
    byte: 0x4c00010d,
    double: 0x4c00080b,
    sum: 0x58000003,
  },
  requestWords: 1,
  sourceWord: 2,
  anySource: -2,
  noStatus: 1,
};

function openMpi(koffi: Koffi, library: LibraryHandle): Abi {
  const address = (name: string): unknown => library.symbol(`ompi_mpi_${name}`);
  return {
    handleType: 'void *',
    handles: {
      world: address('comm_world'),
      byte: address('byte'),
      double: address('double'),
      sum: address('op_sum'),
    },
    requestWords: koffi.sizeof('void *') / 4,
    sourceWord: 0,
    anySource: -1,
    noStatus: 0,
  };
}

/** The parameters of each function. `Ignored` is a status that is not wanted. */
const SIGNATURES = {
  Init_thread: 'void *argc, void *argv, int required, void *provided',
  Finalize: '',
  Abort: 'Comm, int status',
  Comm_rank: 'Comm, void *rank',
  Comm_size: 'Comm, void *size',
  Isend: 'void *data, int count, Datatype, int to, int tag, Comm, void *request',
  Issend: 'void *data, int count, Datatype, int to, int tag, Comm, void *request',
  Irecv: 'void *data, int count, Datatype, int from, int tag, Comm, void *request',
  Iprobe: 'int from, int tag, Comm, void *flag, void *status',
  Ibarrier: 'Comm, void *request',
  Ibcast: 'void *data, int count, Datatype, int root, Comm, void *request',
  Ireduce: 'void *own, void *all, int count, Datatype, Op, int root, Comm, void *request',
  Testall: 'int count, void *requests, void *flag, Ignored',
};

export interface Library extends Abi {
  version: string;
  /** Each throws unless it succeeds. Typed arrays are passed by address, and never copied. */
  call: Record<keyof typeof SIGNATURES, (...args: unknown[]) => void>;
}

const OPEN_MPI_FILES = ['libmpi.so.40', 'libmpi.40.dylib'];
const MPICH_FILES = ['libmpi.so.12', 'libmpich.so.12', 'libmpi.12.dylib'];

/** The larger `MPI_MAX_LIBRARY_VERSION_STRING`, which is MPICH's. */
const LONGEST_VERSION = 8192;

const RTLD_LAZY = 1;

const firstLine = (error: unknown): string => (error as Error).message.split('\n')[0];

function loadKoffi(): Koffi {
  try {
    return createRequire(import.meta.url)('koffi') as Koffi;
  } catch (error) {
    throw new MpiSetupError(
      `MPI needs the package koffi, which did not load on ${hostname()} (${firstLine(error)}).\n` +
        'Install it beside rarefy: npm install --global koffi@3, or without --global in a project.',
    );
  }
}

/** A machine may have both kinds, and the library must be that of the launcher. */
function candidates(
  { RAREFY_MPI_LIBRARY, OMPI_COMM_WORLD_SIZE, OMPI_LIBDIR_LOC, PMI_SIZE } = process.env,
): string[] {
  if (RAREFY_MPI_LIBRARY) return [RAREFY_MPI_LIBRARY];
  if (OMPI_COMM_WORLD_SIZE) {
    // Versions 4 and 5 give their libraries one name. The launcher of 5 tells where its own is.
    const own = OMPI_LIBDIR_LOC ? OPEN_MPI_FILES.map((file) => join(OMPI_LIBDIR_LOC, file)) : [];
    return [...own, ...OPEN_MPI_FILES];
  }
  return PMI_SIZE ? [...MPICH_FILES, ...OPEN_MPI_FILES] : [...OPEN_MPI_FILES, ...MPICH_FILES];
}

/**
 * Open MPI redirects `munmap` to its own code for good, and koffi unloads its libraries before Node
 * has freed its memory. A second handle, which is never closed, keeps that code in place.
 */
function keepLoaded(koffi: Koffi, file: string): void {
  if (process.platform === 'win32') return;
  koffi.load(null).func('void *dlopen(const char *file, int mode)')(file, RTLD_LAZY);
}

function open(koffi: Koffi): { library: LibraryHandle; version: string } {
  const failures: string[] = [];
  for (const file of candidates()) {
    try {
      // Open MPI's plug-ins look for its symbols among the global ones.
      const library = koffi.load(file, { global: true });
      const text = Buffer.alloc(LONGEST_VERSION);
      library.func('int MPI_Get_library_version(void *, void *)')(text, new Int32Array(1));
      keepLoaded(koffi, file);
      const [version] = text.toString().split(/[,\n\0]/);
      return { library, version: version.replace(/\s+/g, ' ').replace(' Version:', '') };
    } catch (error) {
      failures.push(firstLine(error));
    }
  }
  throw new MpiSetupError(
    `No MPI library was found on ${hostname()} (${failures[0]}).\n` +
      'Install Open MPI or MPICH (on Debian: apt install openmpi-bin), load its module, ' +
      'or set RAREFY_MPI_LIBRARY to the path of its libmpi.so.',
  );
}

function abiOf(koffi: Koffi, library: LibraryHandle, version: string): Abi {
  if (/MPICH|MVAPICH|Intel/.test(version)) return MPICH;
  try {
    return openMpi(koffi, library);
  } catch {
    throw new MpiSetupError(
      `${version} is neither Open MPI nor of the MPICH family; ` +
        'set RAREFY_MPI_LIBRARY to a library that is.',
    );
  }
}

/** @throws An `MpiSetupError` that says what to install. */
export function loadLibrary(): Library {
  // UCX, which both kinds may use, hooks into the allocator while Node's own threads are using it.
  process.env.UCX_MEM_EVENTS ??= 'no';
  const koffi = loadKoffi();
  const { library, version } = open(koffi);
  const abi = abiOf(koffi, library, version);
  const calls = Object.entries(SIGNATURES).map(([name, signature]) => {
    const parameters = signature
      .replace(/Comm|Datatype|Op/g, abi.handleType)
      .replace('Ignored', 'intptr_t');
    const native = library.func(`int MPI_${name}(${parameters})`);
    const checked = (...args: unknown[]): void => {
      const code = native(...args) as number;
      if (code !== 0) throw new Error(`MPI_${name} failed with the code ${code}.`);
    };
    return [name, checked];
  });
  return { ...abi, version, call: Object.fromEntries(calls) as Library['call'] };
}
