import type { OutputFile } from '../output/file.ts';
import { REPORT } from '../output/result-files.ts';
import type { Results } from '../results/types.ts';

/** The report. Its code is loaded on the first call, so that it costs nothing at start-up. */
export async function reportFile(results: Results): Promise<OutputFile> {
  const { renderReport } = await import('./report.ts');
  return { name: REPORT, content: [await renderReport(results)] };
}
