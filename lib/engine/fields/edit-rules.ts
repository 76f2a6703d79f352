import { z } from 'zod';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { type FieldIssue, refuseIssues } from '@/lib/platform/operations/problem';
import { type FieldOwner, type FieldRule, type FieldRules, fieldOwners } from '@/lib/platform/operations/store-fields';
import { type Bounds, boundsOf } from './rules';

function ruleWithin({ isRequired, isSettled, minLength, maxLength }: Bounds): z.ZodType<FieldRule, FieldRule> {
  const length = z.int().min(minLength).max(maxLength).optional();
  return z
    .object({
      isRequired: (isSettled ? z.literal(isRequired, 'ruleSettled') : z.boolean()).optional(),
      minLength: length,
      maxLength: length,
    })
    .optional() as z.ZodType<FieldRule, FieldRule>;
}

/** Each field's rule stays within what the engine asks of it. */
export const givenRules = z.object(
  Object.fromEntries(
    fieldOwners.map((owner) => [
      owner,
      z
        .strictObject(Object.fromEntries(boundsOf(owner).map(([name, bounds]) => [name, ruleWithin(bounds)])))
        .optional(),
    ]),
  ),
) as unknown as z.ZodObject<
  Record<FieldOwner, z.ZodOptional<z.ZodType<Record<string, FieldRule>, Record<string, FieldRule>>>>
>;

export const rulesView = z
  .record(
    z.enum(fieldOwners),
    z.record(z.string(), z.object({ isRequired: z.boolean(), minLength: z.int(), maxLength: z.int() })),
  )
  .describe(
    'For each standard field, what the engine and the store ask together. A blank is judged by `isRequired` alone.',
  );

export type RulesView = z.output<typeof rulesView>;

export function toRulesView(rules: FieldRules): RulesView {
  const inForce = (owner: FieldOwner): RulesView[FieldOwner] =>
    Object.fromEntries(
      boundsOf(owner).map(([name, { isSettled: _, ...bounds }]) => [name, { ...bounds, ...rules[owner]?.[name] }]),
    );
  return Object.fromEntries(fieldOwners.map((owner) => [owner, inForce(owner)])) as RulesView;
}

export const getFieldRules = defineOperation({
  name: 'getFieldRules',
  summary: 'Read which standard fields are required, and how long each may be',
  route: 'GET /admin/field-rules',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: rulesView,
  run: async ({ store }) => toRulesView(store.fieldRules),
});

export const updateFieldRules = defineOperation({
  name: 'updateFieldRules',
  summary: 'Replace the rules of the standard fields that are named. An empty rule asks only what the engine does.',
  route: 'PATCH /admin/field-rules',
  access: { panel: 'settings', right: 'edit' },
  input: givenRules,
  output: rulesView,
  before: (context) => getFieldRules.run(context, {}),
  async run({ db, store, invalidate }, changes) {
    const stored = onlyRow(
      await db.select({ rules: storeSettings.fieldRules }).from(storeSettings).for('no key update'),
    );
    const fieldRules: FieldRules = {};
    const issues: FieldIssue[] = [];
    for (const owner of fieldOwners) {
      for (const [name, bounds] of boundsOf(owner)) {
        const rule = beyond(bounds, changes[owner]?.[name] ?? stored.rules[owner]?.[name] ?? {});
        const { minLength = 0, maxLength = bounds.maxLength } = rule;
        if (maxLength < minLength)
          issues.push({ field: `${owner}.${name}.maxLength`, key: 'atLeast', values: { minimum: minLength } });
        if (Object.keys(rule).length > 0) fieldRules[owner] = { ...fieldRules[owner], [name]: rule };
      }
    }
    refuseIssues(issues);
    await db.update(storeSettings).set({ fieldRules });
    invalidate(`settings:${store.id}`);
    return toRulesView(fieldRules);
  },
});

/** Only what goes beyond the engine is kept. */
const beyond = (bounds: Bounds, rule: FieldRule): FieldRule =>
  Object.fromEntries(
    Object.entries(rule).filter(([key, value]) => value !== undefined && value !== bounds[key as keyof FieldRule]),
  );
