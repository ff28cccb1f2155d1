import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { CommandModule } from 'yargs';
import { UsageError } from '../failure.ts';
import { printMessages, printResults } from '../terminal/print.ts';

const USUAL_PORT = 8642;
const LAST_PORT = 65535;

/** The build puts the app beside the command. */
const APP = fileURLToPath(new URL('app', import.meta.url));

const REASONS: Partial<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

function onePort(port: unknown): number {
  if (typeof port === 'string' && /^\d+$/.test(port) && Number(port) <= LAST_PORT)
    return Number(port);
  throw new UsageError(
    `--port takes a whole number from 0 to ${LAST_PORT}, not ${JSON.stringify(port)}`,
  );
}

async function listen(port: number | undefined): Promise<Server> {
  // Loaded here, so that the other commands start without Node's HTTP module.
  const { serveFolder } = await import('../static-server.ts');
  try {
    return await serveFolder(APP, port ?? USUAL_PORT);
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' || !REASONS[code]) throw error;
    if (port === undefined) return serveFolder(APP, 0);
    throw new UsageError(
      `Port ${port} ${REASONS[code]}; give another, or --port 0 for any free one`,
    );
  }
}

export const serveCommand: CommandModule<object, { port: number | undefined }> = {
  command: 'serve',
  describe: 'Serve the web app to this machine',
  builder: (parser) =>
    parser.option('port', {
      type: 'string',
      requiresArg: true,
      coerce: onePort,
      describe: 'The port on the loopback address; 0 takes any free one',
      defaultDescription: `${USUAL_PORT}, or any if that is taken`,
    }),
  async handler(options) {
    const { address, port } = (await listen(options.port)).address() as AddressInfo;
    printResults([`http://${address}:${port}/`]);
    printMessages(['Open that address in a browser. Ctrl+C stops the server.']);
  },
};
