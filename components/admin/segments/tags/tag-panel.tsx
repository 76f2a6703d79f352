import { Tag } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { InlineForm } from '@/components/admin/form/described-form';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import { segmentChoices } from '@/components/admin/segments/segment-choices';
import { segmentTabs } from '@/components/admin/segments/segment-list';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { customTagTypes, isBuiltIn } from '@/lib/engine/segments/grammar';
import {
  createCustomerTag,
  deleteCustomerTag,
  USUAL_BOUND,
  updateCustomerTag,
} from '@/lib/engine/segments/tags/define-tags';
import { getCustomerTag, listCustomerTags, type TagView } from '@/lib/engine/segments/tags/read-tags';
import { tagSegment } from '@/lib/engine/segments/tags/tag-segment';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import { asStaff } from '@/lib/web/call';
import { tagWholeSegment } from './value-actions';
import { taggingField, valueField } from './value-fields';

const sourceOf = ({ t }: View, { code }: TagView): string =>
  t(isBuiltIn(code) ? `admin.customer-tags.sources.${code}` : 'admin.customer-tags.sources.own');

async function SettingsLink(): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(updateSettings)) return null;
  return (
    <Link href="/admin/marketing-settings" className={buttonClass({ tone: 'secondary', size: 'small' })}>
      {t('admin.customer-tags.whatIsRecorded')}
    </Link>
  );
}

export const customerTagList: ListDescription<TagView> = {
  name: 'customer-tags',
  icon: Tag,
  tabs: segmentTabs,
  operation: listCustomerTags,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  opens: getCustomerTag,
  href: ({ code }) => editPath('customer-tags', code),
  intro: ({ t, store }) => t(store?.usesCustomerTags ? 'admin.customer-tags.intro' : 'refusals.customerTagsOff'),
  actions: () => <SettingsLink />,
  links: [
    {
      label: 'admin.customer-tags.add',
      href: '/admin/customer-tags/new',
      isOffered: ({ may }) => may(createCustomerTag),
    },
  ],
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, isOn }, { t }) => (
        <span className="wrap-anywhere">
          {name} {!isOn && <Badge>{t('admin.customer-tags.off')}</Badge>}
        </span>
      ),
    },
    { label: 'admin.customer-tags.type', cell: ({ type }, { t }) => t(`admin.customer-tags.types.${type}`) },
    {
      label: 'admin.customer-tags.source',
      secondary: true,
      cell: (tag, view) => <span className="text-muted">{sourceOf(view, tag)}</span>,
    },
  ],
};

async function TaggingCard({ tag }: { tag: TagView }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const segments = !tag.isBuiltIn && tag.isOn && may(tagSegment) ? await segmentChoices(view) : [];
  if (segments.length === 0) return null;
  const choices = [{ value: '', label: t('admin.links.choose') }, ...segments];
  const isList = tag.type === 'integers';
  return (
    <Card
      title={t('admin.customer-tags.tagging')}
      description={t(`admin.customer-tags.${isList ? 'appendingIntro' : 'taggingIntro'}`)}
    >
      <InlineForm
        fields={[
          { name: 'segmentId', kind: 'select', choices, label: 'admin.customer-tags.segment', half: true },
          valueField(view, tag, taggingField(tag)),
        ]}
        action={tagWholeSegment.bind(null, tag)}
        submitLabel={t('admin.customer-tags.tagAll')}
      />
    </Card>
  );
}

type TagField = FieldDescription<InputOf<typeof createCustomerTag>>;

function definitionFields(view: View, tag?: TagView): TagField[] {
  const { t } = view;
  const type = { name: 'type', label: 'admin.customer-tags.type', half: true } as const;
  const code = { name: 'code', label: 'admin.customer-tags.code', half: true } as const;
  const most: TagField = {
    ...{ name: 'most', kind: 'wholeNumber', value: tag?.most ?? USUAL_BOUND, half: true },
    ...{ label: 'admin.customer-tags.most', hint: 'admin.customer-tags.mostHint' },
  };
  if (!tag) {
    const choices = customTagTypes.map((value) => ({ value, label: t(`admin.customer-tags.types.${value}`) }));
    return [
      { ...type, kind: 'select', choices, value: 'text', hint: 'admin.customer-tags.typeHint' },
      { ...code, blank: 'omit', hint: 'admin.customer-tags.codeHint' },
      { ...most, when: { field: 'type', is: 'integers' } },
    ];
  }
  return [
    { ...type, kind: 'fixed', value: t(`admin.customer-tags.types.${tag.type}`) },
    { ...code, kind: 'fixed', value: tag.code },
    ...(tag.most ? [most] : []),
  ];
}

export const customerTagForm: FormDescription<TagView, InputOf<typeof createCustomerTag>> = {
  name: 'customer-tags',
  create: {
    operation: createCustomerTag,
    title: 'admin.customer-tags.add',
    submit: 'admin.form.save',
    done: 'admin.customer-tags.added',
    next: () => '/admin/customer-tags',
  },
  edit: {
    load: (code) => asStaff(getCustomerTag, { code }),
    identify: (code) => ({ code }),
    operations: [updateCustomerTag],
    isLocked: (tag) => tag.isBuiltIn,
    nameOf: ({ name }) => name,
    remove: {
      operation: deleteCustomerTag,
      warning: 'admin.customer-tags.deleteWarning',
      isOffered: (tag) => !tag.isBuiltIn,
    },
    related: (tag) => <TaggingCard tag={tag} />,
  },
  cards: (view, tag) => [
    {
      title: 'admin.form.details',
      description: `admin.customer-tags.sources.${tag && isBuiltIn(tag.code) ? tag.code : 'own'}`,
      fields: [{ name: 'name', label: 'admin.fields.name', value: tag?.name }, ...definitionFields(view, tag)],
    },
  ],
};
