#!/usr/bin/env node
import { explainAddressLimit } from '@rarefy/core/node/internal';
import yargs from 'yargs';
import manifest from '../package.json' with { type: 'json' };
import { benchCommand } from './commands/bench.ts';
import { checkCommand } from './commands/check.ts';
import { convergeCommand } from './commands/converge.ts';
import { initCommand } from './commands/init.ts';
import { runCommand } from './commands/run.ts';
import { schemaCommand } from './commands/schema.ts';
import { serveCommand } from './commands/serve.ts';
import { sweepCommand } from './commands/sweep.ts';
import { optimiseKernelsEarly } from './engine.ts';
import { reportFailure, UsageError } from './failure.ts';
import { isReportedElsewhere } from './ranks.ts';
import { restartIfConfined } from './restart.ts';
import { guardStreams } from './terminal/streams.ts';

const WIDEST_HELP = 100;

optimiseKernelsEarly();
guardStreams();

try {
  await yargs(process.argv.slice(2))
    .scriptName('rarefy')
    .usage('Particle simulation of gas flow, from vacuum to continuum.\n\n$0 <command> [options]')
    .command(runCommand)
    .command(checkCommand)
    .command(initCommand)
    .command(sweepCommand)
    .command(convergeCommand)
    .command(benchCommand)
    .command(serveCommand)
    .command(schemaCommand)
    .middleware(restartIfConfined)
    .demandCommand(1, 'Name a command, such as: rarefy init')
    .recommendCommands()
    .strict()
    .parserConfiguration({ 'dot-notation': false })
    .detectLocale(false)
    .version(manifest.version)
    .alias('help', 'h')
    .wrap(Math.min(WIDEST_HELP, process.stdout.columns || WIDEST_HELP))
    .fail((message: string | null, error: Error) => {
      // yargs gives a message for what it refuses itself, and none for a command's own error.
      if (message === null) throw error;
      const plain = message.replace(/^Not enough non-option arguments.*/, 'Name the case file.');
      throw new UsageError(`${plain}\nSee rarefy --help.`);
    })
    .parseAsync();
} catch (error) {
  if (!isReportedElsewhere(error)) process.exitCode = reportFailure(explainAddressLimit(error));
}
