import { createSimulation, parseCase, type Progress } from '@rarefy/core';
import { createSimulation as createOnThreads } from '@rarefy/core/node';

const text = `
gas: argon
domain: { x: [0, 1], cells: [4] }
initial: { numberDensity: 1e20, temperature: 300 }
boundaries: { xMin: periodic, xMax: periodic }
particles: { perCell: 2000 }
time: { step: 1e-4, steps: 10 }
`;

let lastStep = 0;
const onProgress = ({ step }: Progress): void => void (lastStep = step);

const simulation = await createSimulation(parseCase(text), { kernel: 'wasm' });
await simulation.run({ signal: new AbortController().signal, onProgress });
const { T } = await simulation.fields();

const threaded = await createOnThreads(parseCase(text), { threads: 2 });
await threaded.run();
const onThreads = (await threaded.fields()).T;
await threaded.dispose();

console.log(JSON.stringify({ lastStep, T: [...T], onThreads: [...onThreads] }));
