import { labelOf } from '@/components/admin/panels/choices';
import type { View } from '@/components/admin/view';
import { type Group, isGroup, itemsOf, operands, type TagType, type TagValue } from '@/lib/engine/segments/grammar';
import type { ShownCondition } from '@/lib/engine/segments/read-segments';
import { countryName } from '@/lib/platform/i18n/countries';
import { operatorLabel, yearsLabel } from './operator-words';
import { genderChoices } from './vocabulary';

/** `names` are those of the products, categories or manufacturers in the value. */
export function valueInWords(view: View, type: TagType, value: TagValue, names: string[] = []): string {
  const { t, language, money, decimal } = view;
  if (Array.isArray(value))
    return (names.length > 0 ? names : value.map((item) => valueInWords(view, type, item))).join(', ');
  const text = String(value);
  switch (type) {
    case 'amount':
      return money(Number(value));
    case 'integer':
    case 'decimal':
      return decimal(text);
    case 'date':
      return new Date(text).toLocaleDateString(language, { dateStyle: 'medium', timeZone: 'UTC' });
    case 'boolean':
      return t(`admin.customer-tags.${value ? 'yes' : 'no'}`);
    case 'country':
      return countryName(text, language);
    case 'gender':
      return labelOf(genderChoices(view), text);
    default:
      return text;
  }
}

function operandInWords(view: View, condition: ShownCondition): string {
  const { t } = view;
  const { operator, type, value = '', names } = condition;
  switch (operands[operator]) {
    case 'none':
      return '';
    case 'days':
      return t('admin.segments.dayCount', { count: Number(value) });
    case 'years':
      return `${itemsOf(value).join(` ${t('admin.segments.and')} `)} ${t(yearsLabel(condition))}`;
    default:
      return valueInWords(view, type, value, names);
  }
}

/** As the builder's rows read, on one line. */
export function expressionInWords(view: View, { match, conditions }: Group<ShownCondition>): string {
  const parts = conditions.map((node) =>
    isGroup(node)
      ? `(${expressionInWords(view, node)})`
      : `${node.tagName} ${view.t(operatorLabel(node))} ${operandInWords(view, node)}`.trim(),
  );
  return parts.join(` ${view.t(`admin.segments.joins.${match}`).toLocaleUpperCase(view.language)} `);
}
