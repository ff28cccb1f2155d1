/** The largest things a case may ask for. docs/case-file.md lists them. */
export const LIMITS = {
  caseBytes: 2 ** 24,
  bodyFileBytes: 2 ** 29,
  cellsPerAxis: 2 ** 20,
  cells: 2 ** 24,
  refineLevels: 8,
  steps: 2 ** 31 - 1,
  seed: 2 ** 32 - 1,
} as const;
