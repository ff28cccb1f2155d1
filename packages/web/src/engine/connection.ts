import { type Remote, wrap } from 'comlink';

const NO_WORKER =
  "The simulation's worker failed. The page's content security policy must allow workers and WebAssembly.";

/** A worker and the object that it offers. Closing it frees all that the worker holds. */
export class Connection<Offered> {
  private readonly remote: Remote<Offered>;
  private readonly waiting = new Set<(error: Error) => void>();
  private failure?: Error;

  constructor(private readonly worker: Worker) {
    this.remote = wrap<Offered>(worker);
    worker.addEventListener('error', ({ message }) => this.fail(new Error(message || NO_WORKER)));
  }

  /** Makes a call that is rejected, and does not hang, if the worker fails or is closed. */
  ask<Answer extends Promise<unknown>>(
    call: (remote: Remote<Offered>) => Answer,
  ): Promise<Awaited<Answer>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      void Promise.resolve(call(this.remote))
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(): void {
    this.worker.terminate();
    this.fail(new Error('The simulation has been stopped.'));
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const reject of this.waiting) reject(error);
    this.waiting.clear();
  }
}
