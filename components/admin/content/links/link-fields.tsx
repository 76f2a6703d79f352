'use client';

import { X } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { IconButton } from '@/components/admin/icon-button';
import { Field, SelectField, TextField } from '@/components/ui/fields';
import type { LinkKind } from '@/lib/engine/content/links/kinds';
import type { StaffLink } from '@/lib/engine/content/links/read-links';
import type { LinkChoices } from './link-choices';

export const blankLink: StaffLink = { kind: 'category', target: '', label: '', name: '', isDraft: false };

interface LinkFieldsProps {
  link: StaffLink;
  kinds: readonly LinkKind[];
  choices: LinkChoices;
  errorOf(field: 'target' | 'label'): string | undefined;
  /** In a list, whose columns have headings. */
  hideLabel?: boolean;
  onChange(link: StaffLink): void;
}

export function LinkFields(props: LinkFieldsProps): ReactNode {
  const { link, kinds, errorOf, hideLabel, onChange } = props;
  const t = useTranslations('admin.links');
  const standsForMany = link.kind === 'categories' || link.kind === 'pages';
  const label = t(link.kind === 'url' || link.kind === 'heading' ? 'ownLabel' : 'label');
  return (
    <div className="grid min-w-0 grow gap-2 sm:grid-cols-3">
      <SelectField
        label={t('kind')}
        hideLabel={hideLabel}
        choices={kinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        value={link.kind}
        onChange={({ target }) =>
          onChange({ ...blankLink, label: link.label, kind: kinds.find((kind) => kind === target.value) ?? link.kind })
        }
      />
      <Target {...props} />
      {!standsForMany && (
        <TextField
          label={label}
          hideLabel={hideLabel}
          placeholder={(link.kind !== 'url' && link.name) || label}
          autoComplete="off"
          value={link.label}
          error={errorOf('label')}
          onChange={({ target }) => onChange({ ...link, label: target.value })}
        />
      )}
    </div>
  );
}

function Target({ link, choices, errorOf, hideLabel, onChange }: LinkFieldsProps): ReactNode {
  const t = useTranslations('admin.links');
  const markEdited = use(MarkEdited);
  const field = { label: t('target'), hideLabel, error: errorOf('target') };
  const { kind, target, name, isDraft } = link;
  switch (kind) {
    case 'categories':
    case 'pages':
      return <p className="text-muted text-xs sm:col-span-2 sm:self-center">{t(`standsFor.${kind}`)}</p>;
    case 'heading':
      return <p className="text-muted text-xs sm:self-center">{t('standsFor.heading')}</p>;
    case 'url':
      return (
        <TextField
          {...field}
          inputMode="url"
          dir="ltr"
          placeholder="https://"
          autoComplete="off"
          value={target}
          onChange={(event) => onChange({ ...link, target: event.target.value })}
        />
      );
    case 'product':
      if (!target) {
        return (
          <ProductPicker
            {...field}
            onPick={({ value, name, published }) => onChange({ ...link, target: value, name, isDraft: !published })}
          />
        );
      }
      return (
        <Field {...field}>
          {({ id }) => (
            <div className="flex min-h-10 items-center rounded-control border border-edge ps-3 pe-1">
              <output id={id} className="grow truncate">
                {isDraft ? t('draft', { name }) : name}
              </output>
              <IconButton
                label={t('otherProduct')}
                icon={X}
                onClick={() => {
                  markEdited();
                  onChange({ ...link, target: '', name: '' });
                }}
              />
            </div>
          )}
        </Field>
      );
    default:
      return (
        <SelectField
          {...field}
          choices={[{ value: '', label: t('choose') }, ...choices[kind]]}
          value={target}
          onChange={(event) => onChange({ ...link, target: event.target.value, name: '' })}
        />
      );
  }
}
