import type { FieldDescription } from '@/components/admin/form/description';
import { loadAll } from '@/components/admin/load';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { Label } from '@/lib/engine/catalog/tags/labels';
import { listTagGroups } from '@/lib/engine/catalog/tags/tag-groups';
import { listTags } from '@/lib/engine/catalog/tags/tags';
import type { MessageKey } from '@/lib/platform/i18n/messages';

export const tagTabs: Tab[] = [
  { name: 'tags', operation: listTags },
  { name: 'tag-groups', operation: listTagGroups },
];

export const labelChoice = ({ slug, name }: Label): Choice => ({ value: slug, label: name });
export const slugsOf = (labels: Label[] = []): string[] => labels.map(({ slug }) => slug);

export function namesOf(labels: Label[], { language }: View): string {
  return new Intl.ListFormat(language, { type: 'unit', style: 'short' }).format(labels.map(({ name }) => name));
}

/** Group by group. Each says its groups, so that a search for a group's name finds its tags. */
export async function tagChoices(view: View): Promise<Choice[]> {
  const [tags, groups] = await Promise.all([loadAll(listTags), loadAll(listTagGroups)]);
  const labels = new Map(
    tags.map(({ slug, name, groups }) => [
      slug,
      groups.length > 0 ? view.t('admin.tags.inGroups', { name, groups: namesOf(groups, view) }) : name,
    ]),
  );
  const inOrder = new Set(slugsOf([...groups.flatMap((group) => group.tags), ...tags]));
  return [...inOrder].map((slug) => ({ value: slug, label: labels.get(slug) ?? slug }));
}

export const introWithSharing =
  (intro: MessageKey) =>
  ({ t, store }: View): string =>
    store?.sharesProducts ? `${t(intro)} ${t('admin.tags.shared')}` : t(intro);

export function labelFields(label: Label | undefined): FieldDescription<'name' | 'slug'>[] {
  return [
    { name: 'name', label: 'admin.fields.name', value: label?.name, half: true },
    {
      name: 'slug',
      label: 'admin.fields.slug',
      hint: label ? 'admin.tags.slugChange' : 'admin.tags.slugHint',
      value: label?.slug,
      blank: 'omit',
      half: true,
    },
  ];
}

export const newTagsField: FieldDescription<'newTags'> = {
  name: 'newTags',
  kind: 'lines',
  lines: [],
  label: 'admin.tags.newTags',
  hint: 'admin.tags.newTagsHint',
};

/** No field, where there is nothing to pick. */
export function picksField<Name extends string>(
  field: Omit<Extract<FieldDescription<Name>, { kind: 'picks' }>, 'kind'>,
): FieldDescription<Name>[] {
  return field.choices.length > 0 ? [{ ...field, kind: 'picks' }] : [];
}
