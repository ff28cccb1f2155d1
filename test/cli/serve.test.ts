import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { workspace } from './command.ts';

async function serving(): Promise<URL> {
  const { child } = workspace().start('serve', '--port', '0');
  const [line] = await once(child.stdout, 'data');
  return new URL(line);
}

/** `fetch` would tidy the path, and set the host itself. */
async function statusOf({ hostname, port }: URL, options: object): Promise<number> {
  const [response] = await once(request({ hostname, port, ...options }).end(), 'response');
  return response.resume().statusCode;
}

test('it serves the app on the loopback address, and nothing else', async () => {
  const address = await serving();
  expect(address.hostname).toBe('127.0.0.1');
  expect(await (await fetch(`${address}?from=here`)).text()).toContain('src="app.js"');
  expect((await fetch(`${address}app.js`)).headers.get('content-type')).toContain('javascript');

  for (const path of ['/../rarefy.js', '/%2e%2e/rarefy.js', '/%', '/constructor']) {
    expect(await statusOf(address, { path }), path).toBe(404);
  }
  expect(await statusOf(address, { method: 'POST' })).toBe(405);
  expect(await statusOf(address, { headers: { host: 'localhost.invalid' } })).toBe(403);
  expect(await statusOf(address, { headers: { host: 'localhost:9000' } })).toBe(200);
});

test('a port that is taken, or is none, is bad input', async () => {
  const { port } = await serving();
  const { rarefy } = workspace();
  const [taken, absurd] = await Promise.all(
    [port, '70000'].map((one) => rarefy('serve', '--port', one)),
  );
  expect([taken.status, absurd.status]).toEqual([2, 2]);
  expect(taken.stderr).toContain(`Port ${port} is in use`);
  expect(absurd.stderr).toContain('from 0 to 65535');
});
