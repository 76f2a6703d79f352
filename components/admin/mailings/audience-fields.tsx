'use client';

import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Picked } from '@/components/admin/form/product-picker/picked';
import { ProductField } from '@/components/admin/form/product-picker/product-fields';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import type { MailingView } from '@/lib/engine/marketing/mailings/read-mailings';

type Audience = MailingView['audience'];

export interface AudienceChoices {
  audiences: Audience[];
  group: Choice[];
  segment: Choice[];
  languages: Choice[];
  /** The one whose watchers the draft goes to. */
  product?: Picked;
}

interface AudienceFieldsProps {
  draft: Partial<MailingView>;
  choices: AudienceChoices;
  errors: Record<string, string>;
}

export function AudienceFields({ draft, choices, errors }: AudienceFieldsProps): ReactNode {
  const t = useTranslations('admin.mailings');
  const [audience, setAudience] = useState<Audience>(draft.audience ?? 'subscribers');
  const stored = (audience === draft.audience && draft.target) || '';
  const target = { name: 'target', error: errors.target };
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <SelectField
        name="audience"
        label={t('sendTo')}
        hint={t(`audienceHints.${audience}`)}
        choices={choices.audiences.map((value) => ({ value, label: t(`audiences.${value}`) }))}
        value={audience}
        onChange={(event) => setAudience(event.target.value as Audience)}
      />
      {(audience === 'group' || audience === 'segment') && (
        <SelectField
          key={audience}
          {...target}
          label={t(`targets.${audience}`)}
          hint={choices[audience].length === 0 ? t(`noTargets.${audience}`) : undefined}
          choices={[{ value: '', label: t('choose') }, ...choices[audience]]}
          defaultValue={stored}
        />
      )}
      {audience === 'customer' && (
        <TextField {...target} type="email" label={t('targets.customer')} autoComplete="off" defaultValue={stored} />
      )}
      {audience === 'watchers' && <ProductField {...target} label={t('targets.watchers')} chosen={choices.product} />}
      {(choices.languages.length > 1 || draft.language) && (
        <SelectField
          name="language"
          label={t('language')}
          hint={t('languageHint')}
          choices={[{ value: '', label: t('anyLanguage') }, ...choices.languages]}
          defaultValue={draft.language ?? ''}
          error={errors.language}
        />
      )}
    </div>
  );
}
