import { expect, test } from 'vitest';
import { workspace } from '../cli/command.ts';

test('bench times every phase on all three builds of the kernels', async () => {
  const { status, stdout } = await workspace().rarefy('bench', '--json', '--rounds', '1');
  expect(status).toBe(0);
  const { workloads } = JSON.parse(stdout);
  const phases = new Set();
  for (const { kernels } of workloads) {
    expect(kernels.map(({ kernel }) => kernel)).toEqual(['js', 'wasm-scalar', 'wasm']);
    for (const { step, phases: own, speedUp } of kernels) {
      const sum = Object.values(own).reduce((total, { median }) => total + median, 0);
      expect(step.median).toBeCloseTo(sum, 6);
      expect(speedUp.median).toBeCloseTo(kernels[0].step.median / step.median, 6);
      for (const phase of Object.keys(own)) phases.add(phase);
    }
  }
  expect([...phases].sort().join()).toBe('average,collide,inject,moments,move,relax,sort');
});

test('bench refuses a number of rounds that is none', async () => {
  const { status, stderr } = await workspace().rarefy('bench', '--rounds', '0');
  expect(status).toBe(2);
  expect(stderr).toContain('--rounds');
});
