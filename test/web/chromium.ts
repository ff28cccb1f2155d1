/** The system's Chromium, and what it is pointed at. The tests and the benchmark share these. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'packages/cli/dist/rarefy.js');

const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

/** Chromium would otherwise emulate one, which costs more than all the rest. */
const NO_GRAPHICS_CARD = ['--disable-gpu', '--disable-software-rasterizer'];
const EMULATED_CARD = ['--enable-unsafe-swiftshader', '--use-angle=swiftshader'];

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface Site {
  address: string;
  close: () => void;
}

export function launch(needsWebGl = false): Promise<Browser> {
  const args = needsWebGl ? EMULATED_CARD : NO_GRAPHICS_CARD;
  if (existsSync(CHROMIUM)) return chromium.launch({ executablePath: CHROMIUM, args });
  throw new Error(
    `There is no ${CHROMIUM}. Install Debian's chromium, or set CHROMIUM to the path of one.`,
  );
}

/** A plain static host: it sets no header but the type, and has the folder under a sub-path. */
export async function host(folder: string): Promise<Site> {
  const base = '/some/sub-path/';
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1');
    const missing = (): void =>
      void response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    if (!pathname.startsWith(base)) return missing();
    const name = pathname.slice(base.length) || 'index.html';
    readFile(join(folder, name)).then((content) => {
      response
        .writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' })
        .end(content);
    }, missing);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    address: `http://127.0.0.1:${port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** `rarefy serve`, on any free port. */
export function serve(command = COMMAND): Promise<Site> {
  const child = spawn(process.execPath, [command, 'serve', '--port', '0']);
  return new Promise((resolve, reject) => {
    child.on('close', (status) => reject(new Error(`rarefy serve ended with status ${status}`)));
    child.stdout.once('data', (line: Buffer) =>
      resolve({ address: String(line).trim(), close: () => child.kill() }),
    );
  });
}
