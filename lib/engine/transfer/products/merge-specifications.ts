import type { SpecificationRow } from '@/lib/engine/catalog/specifications/views';
import { saysYes } from '@/lib/engine/transfer/files/sheet';
import { plainDecimal } from '@/lib/platform/text/decimals';
import type { ProductDraft, Text } from './drafts';
import type { Attribute } from './labels/attributes';
import type { Planner } from './plan-products';
import { isStoredAlready } from './planning';
import { longestOf, textIn, withTexts } from './texts';

export type Value = Pick<SpecificationRow, 'text' | 'number' | 'isYes'>;

export interface SpecificationChange {
  attribute: Attribute;
  before: Value | undefined;
  /** Null removes it. */
  after: Value | null;
}

const LONGEST_VALUE = 500;

/** The values that change. One that its attribute cannot take is left out with a warning. */
export function mergeSpecifications(
  { row, specifications = [], replaces }: ProductDraft,
  stored: SpecificationRow[],
  { context: { language }, labels: { attributes }, notes }: Planner,
): SpecificationChange[] {
  const changes: SpecificationChange[] = [];
  const seen = new Set<Attribute>();
  for (const { name, slug, value } of specifications) {
    const shown = textIn(value ?? '', language);
    const attribute = attributes.find(name, slug) ?? (shown ? attributes.addNamed(name, row, notes, slug) : undefined);
    if (!attribute || seen.has(attribute)) continue;
    seen.add(attribute);
    const before = stored.find(({ attributeId }) => attributeId === attribute.id);
    const after = value && shown ? valueFor(attribute, value, before, language) : null;
    if (after === undefined) {
      notes.warnOnce(row, 'badSpecification', { name: textIn(name, language), value: shown, maximum: LONGEST_VALUE });
    } else if (after ? !isStoredAlready(after, before) : before) changes.push({ attribute, before, after });
  }
  for (const before of replaces?.specifications ? stored : []) {
    const attribute = attributes.get(before.attributeId);
    if (attribute && !seen.has(attribute)) changes.push({ attribute, before, after: null });
  }
  return changes;
}

function valueFor(
  { type, unit }: Attribute,
  value: Text,
  before: Value | undefined,
  language: string,
): Value | undefined {
  const blank: Value = { text: {}, number: null, isYes: null };
  if (longestOf(value) > LONGEST_VALUE) return undefined;
  if (type === 'text') return { ...blank, text: withTexts(before?.text, language, value) };
  if (type === 'number') {
    const [written, suffix] = [textIn(value, language), textIn(unit, language)];
    const number = plainDecimal(suffix && written.endsWith(suffix) ? written.slice(0, -suffix.length).trim() : written);
    return number === undefined ? undefined : { ...blank, number };
  }
  const isYes = saysYes(textIn(value, language));
  return isYes === undefined ? undefined : { ...blank, isYes };
}
