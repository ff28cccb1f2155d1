import { caseJsonSchema } from '@rarefy/core/internal';
import type { CommandModule } from 'yargs';
import { printResults } from '../terminal/print.ts';

export const schemaCommand: CommandModule = {
  command: 'schema',
  describe: 'Print the JSON Schema of case files, for editors',
  handler: () => printResults(JSON.stringify(caseJsonSchema(), null, 2).split('\n')),
};
