import { getTableName } from 'drizzle-orm';
import { z } from 'zod';
import { fieldCode } from '@/lib/engine/fields/definition-rows';
import { owners } from '@/lib/engine/fields/owners';
import { fieldLimits } from '@/lib/engine/fields/values';
import { limitsView } from '@/lib/engine/fields/views';
import { slug } from '@/lib/platform/operations/fields';
import { fieldTypes } from '@/lib/platform/operations/store-fields';
import { localized } from './fields';

const value = z.union([z.string().max(fieldLimits.longText), z.number(), z.boolean()]);

export const storedValues = z.record(fieldCode, value);

export const keptFields = z.array(
  z.looseObject({
    ...{ code: z.string(), type: z.enum(fieldTypes), label: localized, value },
    ...{ choice: localized.optional(), isShown: z.boolean() },
  }),
);

export const definitionTables = Object.values(owners).map(({ definitions }) => getTableName(definitions));

const definition = {
  code: fieldCode,
  limits: limitsView,
  choices: z.array(z.object({ code: slug, label: localized })).max(fieldLimits.choices),
};

export const fieldChecks = Object.fromEntries(definitionTables.map((table) => [table, definition]));
