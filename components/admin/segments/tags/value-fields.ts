import type { FieldDescription } from '@/components/admin/form/description';
import { readFields } from '@/components/admin/form/read-fields';
import { numberOrText } from '@/components/admin/segments/typed-number';
import { genderChoices } from '@/components/admin/segments/vocabulary';
import type { View } from '@/components/admin/view';
import { itemsOf, type TagValue } from '@/lib/engine/segments/grammar';
import type { TagView } from '@/lib/engine/segments/tags/read-tags';
import type { FormReader } from '@/lib/web/forms';

/** The field for one value of a tag, under the tag's name. */
export function valueField(view: View, tag: TagView, name: string, stored: TagValue | null = null): FieldDescription {
  const { t } = view;
  const values = { name: tag.name, most: tag.most ?? 0 };
  const value = String(stored ?? '');
  const field = { name, label: 'admin.customer-tags.named', values, value, blank: 'null', half: true } as const;
  const none = { value: '', label: t('admin.customer-tags.noValue') };
  switch (tag.type) {
    case 'integers':
      return { ...field, kind: 'lines', lines: [itemsOf(stored).join(', ')], hint: 'admin.customer-tags.listHint' };
    case 'boolean': {
      const [yes, no] = [t('admin.customer-tags.yes'), t('admin.customer-tags.no')];
      return {
        ...field,
        kind: 'select',
        choices: [none, { value: 'true', label: yes }, { value: 'false', label: no }],
      };
    }
    case 'gender':
      return { ...field, kind: 'select', choices: [none, ...genderChoices(view)] };
    case 'integer':
      return { ...field, kind: 'wholeNumber' };
    case 'decimal':
    case 'date':
      return { ...field, kind: tag.type };
    default:
      return field;
  }
}

/** A segment's lists are added to, and any other value is replaced. */
export const taggingField = ({ type }: TagView): 'append' | 'value' => (type === 'integers' ? 'append' : 'value');

/** What was typed into a `valueField`. Null for a blank one. */
export function readValue(view: View, form: FormReader, tag: TagView, name: string): TagValue | null {
  const input: unknown = readFields(form, [valueField(view, tag, name)]);
  const typed = name.split('.').reduce((within, key) => Object(within)[key], input) as TagValue | null;
  if (Array.isArray(typed)) return typed.length > 0 ? typed.map((item) => numberOrText(String(item))) : null;
  return tag.type === 'boolean' && typed !== null ? typed === 'true' : typed;
}
