// @ts-check
/** Sets up a run around one STL file, and prints what that took. A process of its own has its own peak. */
import { readFileSync } from 'node:fs';
import { createSimulation, parseCase } from '@rarefy/core';

const faces = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'];
const wall = { temperature: 300 };

/** @param {object} body */
async function setUp(body) {
  const spec = {
    gas: 'argon',
    domain: { x: [-1, 1], y: [-1, 1], z: [-1, 1], cells: [32, 32, 32] },
    initial: { numberDensity: 1e18, temperature: 300 },
    boundaries: Object.fromEntries(faces.map((face) => [face, 'inflow'])),
    bodies: [{ ...body, rotate: [20, 30, 10], wall }],
    particles: { perCell: 2 },
    time: { steps: 1 },
  };
  const files = { 'body.stl': readFileSync(process.argv[2]) };
  await (await createSimulation(parseCase(spec, { files }))).dispose();
}

// The first set-up pays for compiling the program, which would flatter the larger files.
await setUp({ shape: 'sphere', center: [0, 0, 0], radius: 0.3 });
const started = performance.now();
await setUp({ file: 'body.stl' });
const seconds = (performance.now() - started) / 1000;
process.stdout.write(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1000 }));
