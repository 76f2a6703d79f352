import { z } from 'zod';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { type attributes, attributeTypes, type specifications } from './schema';

export type AttributeRow = typeof attributes.$inferSelect;
export type SpecificationRow = typeof specifications.$inferSelect;

export const attributeView = z.object({
  code: z.string(),
  name: z.string(),
  heading: z.string(),
  type: z.enum(attributeTypes),
  unit: z.string().describe('Of a number'),
});
export type AttributeView = z.output<typeof attributeView>;

export const specificationValue = z
  .union([z.string(), z.boolean()])
  .nullable()
  .describe('A number is a decimal in a string. Null where the product has none.');
export type SpecificationValue = z.output<typeof specificationValue>;

export const specificationView = attributeView.extend({ value: specificationValue });
export type SpecificationView = z.output<typeof specificationView>;

export function toAttributeView({ code, name, heading, type, unit }: AttributeRow, language: string): AttributeView {
  return {
    code,
    name: inLanguage(name, language),
    heading: inLanguage(heading, language),
    type,
    unit: type === 'number' ? inLanguage(unit, language) : '',
  };
}

export function valueIn(row: SpecificationRow | undefined, language: string): SpecificationValue {
  return row ? (row.isYes ?? row.number ?? inLanguage(row.text, language)) : null;
}

/** Those without a heading come first, and each heading where its first attribute stands. */
export function underHeadings<Item extends { heading: string }>(items: Item[]): { heading: string; items: Item[] }[] {
  return [...new Set(['', ...items.map(({ heading }) => heading)])]
    .map((heading) => ({ heading, items: items.filter((item) => item.heading === heading) }))
    .filter((group) => group.items.length > 0);
}
