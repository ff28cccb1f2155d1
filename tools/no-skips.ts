import type { Reporter, TestModule } from 'vitest/node';

/** Fails a run in which any test was skipped. CI has every system program, so none may be. */
export class NoSkips implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        console.error(`Skipped, which is not allowed here: ${module.moduleId}: ${test.fullName}`);
        process.exitCode = 1;
      }
    }
  }
}
