/** A child process that runs the trials it is sent, one at a time. */
import type { Job, Outcome } from './pool.ts';
import { TOPICS } from './topics.ts';

async function perform({ topic, title, setup }: Job): Promise<Outcome> {
  const before = process.cpuUsage();
  const result = await TOPICS[topic][title](setup).then(
    (checks) => ({ checks }),
    (error: unknown) => ({ checks: [], error: String(error) }),
  );
  const { user, system } = process.cpuUsage(before);
  return { topic, title, ...result, seconds: (user + system) / 1e6 };
}

process.on('message', (job: Job) => void perform(job).then((outcome) => process.send?.(outcome)));
process.on('disconnect', () => process.exit());
