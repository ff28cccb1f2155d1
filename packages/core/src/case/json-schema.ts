import * as z from 'zod';
import { caseSchema } from './schema.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

function convert(schema: z.ZodType): JsonSchema {
  const converted = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ jsonSchema }) {
      const forms = jsonSchema.forms as (() => z.ZodType[]) | undefined;
      if (forms) jsonSchema.anyOf = forms().map(convert);
      if (jsonSchema.properties) jsonSchema.additionalProperties = false;
      delete jsonSchema.forms;
    },
  });
  delete converted.$schema;
  return converted;
}

/**
 * The keys and words of a case, for editors to complete and check. It knows neither units nor
 * the rules between keys.
 */
export function caseJsonSchema(): object {
  const $schema = 'http://json-schema.org/draft-07/schema#';
  return { $schema, title: 'rarefy case', ...convert(caseSchema) };
}
