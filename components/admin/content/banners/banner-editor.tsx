'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { LinkChoices } from '@/components/admin/content/links/link-choices';
import { blankLink, LinkFields } from '@/components/admin/content/links/link-fields';
import { DescribedField } from '@/components/admin/form/described-field';
import type { FieldDescription } from '@/components/admin/form/description';
import { FormFrame } from '@/components/admin/form/form-frame';
import { Checkbox } from '@/components/ui/checkboxes';
import type { StaffBanner } from '@/lib/engine/content/banners/read-banners';
import { targetKinds } from '@/lib/engine/content/links/kinds';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { saveBanner } from './banner-action';
import type { BannerFields } from './banner-fields';

interface BannerEditorProps {
  banner?: StaffBanner;
  fields: BannerFields;
  choices: LinkChoices;
  isLocked: boolean;
}

export function BannerEditor({ banner, fields, choices, isLocked }: BannerEditorProps): ReactNode {
  const t = useTranslations();
  const [link, setLink] = useState(banner?.button ?? blankLink);
  const [state, send] = useActionState((_previous: FormState, data: FormData) => {
    const kind = targetKinds.find((known) => known === link.kind);
    return saveBanner(banner?.id, kind && data.has('hasButton') ? { ...link, kind } : null, data);
  }, idleForm);
  const { errors } = state;
  const shown = [...fields.message, ...fields.showing].map(({ name }): string => name);
  const draw = (field: FieldDescription): ReactNode => (
    <DescribedField key={field.name} field={field} error={errors[field.name]} />
  );

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => [...shown, 'button.target', 'button.label'].includes(field)}
      submitLabel={t('admin.form.save')}
      isLocked={isLocked}
    >
      <Card title={t('admin.banners.message')}>
        <div className="group/banner grid gap-4 sm:grid-cols-2">
          {fields.message.map(draw)}
          <Checkbox name="hasButton" label={t('admin.banners.hasLink')} defaultChecked={Boolean(banner?.button)} />
          <div className="hidden group-has-[[name=hasButton]:checked]/banner:block sm:col-span-2">
            <LinkFields
              link={link}
              kinds={targetKinds}
              choices={choices}
              errorOf={(field) => errors[`button.${field}`]}
              onChange={setLink}
            />
          </div>
        </div>
      </Card>
      <Card title={t('admin.banners.showing')}>
        <div className="grid gap-4 sm:grid-cols-2">{fields.showing.map(draw)}</div>
      </Card>
    </FormFrame>
  );
}
