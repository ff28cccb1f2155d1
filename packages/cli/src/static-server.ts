/** Serves the files of one folder, as they were at the start, to this machine alone. */
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';

const LOOPBACK = '127.0.0.1';

/** A page elsewhere can point a name of its own at the loopback address, but cannot send these. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};
const PLAIN = 'text/plain; charset=utf-8';

function answer(
  files: Map<string, Buffer>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const send = (status: number, body: string | Buffer, type = PLAIN): void => {
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  };
  if (!OWN_HOST.test(request.headers.host ?? '')) {
    return send(403, `Open this app as ${LOOPBACK} or localhost.\n`);
  }
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return send(405, 'Only GET is served.\n');
  const name = (request.url ?? '').replace(/^\/|\?.*/g, '') || 'index.html';
  const content = files.get(name);
  if (content) send(200, content, TYPES[extname(name)]);
  else send(404, 'This is no part of the app.\n');
}

/** A request only picks among the files read here, so no path in it ever reaches the disk. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const files = new Map<string, Buffer>();
  for (const name of await readdir(folder)) files.set(name, await readFile(join(folder, name)));
  const server = createServer((request, response) => answer(files, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return server;
}
