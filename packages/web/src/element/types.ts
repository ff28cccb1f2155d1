import type { Results } from '@rarefy/core';

/**
 * `<rarefy-simulation>`. It fires `finish` when its run ends, and `error`, with the case's
 * problems as the `detail`, when it cannot run.
 */
export interface RarefySimulation extends HTMLElement {
  /** Those of the latest picture. */
  readonly results: Results | undefined;
  /** Goes on, or after the end starts again. */
  play(): void;
  pause(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'rarefy-simulation': RarefySimulation;
  }
}
