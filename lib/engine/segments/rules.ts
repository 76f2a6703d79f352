import { type Condition, folded, type Group, isCatalogueType, itemsOf, mapLeaves } from './grammar';
import type { Tag } from './tags/tag';

/** A condition that is ready to be tested: its text is folded, and its products and the like are ids. */
export interface Test extends Omit<Condition, 'tag'> {
  tag: Tag;
}
export type Rule = Group<Test>;

/** Ids by their slots. One whose row has been deleted is missing. */
export type Slots = Record<number, string>;

export const NOBODY: Rule = { match: 'any', conditions: [] };
const EVERYBODY: Rule = { match: 'all', conditions: [] };

/** Whether a segment lets its members have something, or keeps them from it. */
export type Purpose = 'include' | 'exclude';

/**
 * A condition cannot be told once its tag is switched off or something that it names is deleted. It then matches nobody
 * in a segment that includes, and everybody in one that excludes. No group negates, so neither can widen an audience.
 */
export function toRule(expression: Group, slots: Slots, tags: Map<string, Tag>, purpose: Purpose = 'include'): Rule {
  const untold = purpose === 'include' ? NOBODY : EVERYBODY;
  return mapLeaves<Condition, Test>(expression, ({ tag: code, operator, value }) => {
    const tag = tags.get(code);
    if (!tag?.isOn) return untold;
    if (tag.type === 'text' && value !== undefined) return { tag, operator, value: folded(String(value)) };
    if (!isCatalogueType(tag.type)) return { tag, operator, value };
    const ids = itemsOf(value).flatMap((slot) => slots[Number(slot)] ?? []);
    // With fewer things to look for, "any" finds fewer shoppers, and "all" and "none" find more.
    const isSafeWithFewer = (operator === 'includesAny') === (purpose === 'include');
    return ids.length < itemsOf(value).length && !isSafeWithFewer ? untold : { tag, operator, value: ids };
  });
}
