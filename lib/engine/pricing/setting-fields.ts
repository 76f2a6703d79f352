import { z } from 'zod';
import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';
import { say, type Words } from '@/lib/platform/i18n/words';
import { converted, type Exchange } from '@/lib/platform/money/exchange';
import { amount, percentage, requiredText, slug, text } from '@/lib/platform/operations/fields';
import { Problem, unknownFields, type ValidationKey } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import type { AnyModule } from './modules';

// A module's settings are built from these, so that the admin can draw its form.

const fieldKinds = [
  'text',
  'multiline',
  'amount',
  'wholeNumber',
  'decimal',
  'checkbox',
  'select',
  'table',
  'zones',
  'secret',
] as const;

const drawnAs = z.registry<{ kind: (typeof fieldKinds)[number]; choices?: readonly string[] }>();

function drawn<Schema extends z.ZodType>(
  schema: Schema,
  kind: (typeof fieldKinds)[number],
  choices?: readonly string[],
): Schema {
  const own = schema.clone();
  drawnAs.add(own, { kind, choices });
  return own;
}

const shippingTable = requiredText(2000).describe('Limits with their prices, such as 3:8.50,7:10.50');

const zoneList = z
  .array(z.object({ area: slug, table: shippingTable }))
  .min(1)
  .max(100);

export const setting = {
  /** Staff enter it in the store's own currency, and a module is given it in the shopper's. */
  amount: () => drawn(amount.default(0), 'amount'),
  grams: () => drawn(z.int().min(0).max(1_000_000_000).default(0), 'wholeNumber'),
  count: (initial: number) => drawn(z.int().min(1).max(10_000).default(initial), 'wholeNumber'),
  within: (least: number, most: number, initial: number) =>
    drawn(z.int().min(least).max(most).default(initial), 'wholeNumber'),
  percentage: () => drawn(percentage.default('0'), 'decimal'),
  checkbox: (initial = false) => drawn(z.boolean().default(initial), 'checkbox'),
  text: (schema: z.ZodType<string> = text(200).default('')) => drawn(schema, 'text'),
  multiline: (schema: z.ZodType<string> = text(1000).default('')) => drawn(schema, 'multiline'),
  select: <const Choice extends string>(...choices: [Choice, ...Choice[]]) =>
    drawn<z.ZodType<Choice>>(z.enum(choices).default(choices[0] as never), 'select', choices),
  /** Its limits are kilograms, or amounts where the setting `basis` is `price`. */
  table: () => drawn(shippingTable, 'table'),
  /** Delivery areas, each with a shipping table. */
  zones: () => drawn(zoneList, 'zones'),
  secret: (pattern: RegExp, error: ValidationKey) => drawn(requiredText(500).regex(pattern, error), 'secret'),
};

export const settingField = z.object({
  name: z.string(),
  kind: z.enum(fieldKinds),
  label: z.string(),
  hint: z.string(),
  choices: z.array(z.object({ value: z.string(), label: z.string() })),
  initial: z.unknown().optional(),
});

export type SettingField = z.output<typeof settingField>;

/** A setting's words are its module's `labels`, or in the messages under its name. One that has none goes by that name. */
export function describeSettings(
  schema: z.ZodObject | undefined,
  t: Translator,
  labels: AnyModule['labels'] = {},
): SettingField[] {
  return Object.entries(schema?.shape ?? {}).map(([name, field]) => {
    const own = labels[name];
    const words = (part: string, given: Words | undefined, otherwise: string): string => {
      if (own) return say(given ?? otherwise, t);
      const key = `moduleSettings.${name}.${part}` as MessageKey;
      return t.has(key) ? t(key) : otherwise;
    };
    const { kind = 'text', choices = [] } = drawnAs.get(field) ?? {};
    return {
      name,
      kind,
      label: words('label', own?.label, name),
      hint: words('hint', own?.hint, ''),
      choices: choices.map((value) => ({ value, label: words(value, own?.choices?.[value], value) })),
      initial: z.safeParse(field, undefined).data,
    };
  });
}

/** The delivery areas that these settings name, by the path of the field that names each. */
export function areasNamedIn(schema: z.ZodObject, settings: Record<string, unknown>): [string, string][] {
  return Object.entries(schema.shape).flatMap(([name, field]) => {
    const zones = drawnAs.get(field)?.kind === 'zones' ? (zoneList.safeParse(settings[name]).data ?? []) : [];
    return zones.map(({ area }): [string, string] => [`settings.${name}`, area]);
  });
}

/** The settings with each `setting.amount()` in the shopper's currency. One above zero stays at least `least`. */
export function convertedSettings(
  schema: z.ZodObject,
  settings: Record<string, unknown>,
  exchange: Exchange,
  least = 0,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => {
      const isAmount = typeof value === 'number' && drawnAs.get(schema.shape[name])?.kind === 'amount';
      return [name, isAmount && value > 0 ? Math.max(least, converted(value, exchange)) : value];
    }),
  );
}

/** The stored values with the changes laid over them. A name that the module does not know is refused. */
export function merged(schema: z.ZodObject, stored: object, changes: object, under: string): Record<string, unknown> {
  const unknown = Object.keys(changes).filter((name) => !Object.hasOwn(schema.shape, name));
  if (unknown.length > 0) throw unknownFields(unknown.map((name) => `${under}.${name}`));
  return validate(schema, { ...stored, ...changes }, under);
}

export function checkedSettings(
  module: AnyModule,
  changes: object,
  currency: string,
  stored: object = {},
): Record<string, unknown> {
  const settings = merged(module.settings, stored, changes, 'settings');
  const issues = module.faults?.(settings, currency) ?? [];
  if (issues.length > 0) throw new Problem('invalid_input', { issues });
  return settings;
}
