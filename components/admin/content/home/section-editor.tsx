'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { addSection, saveSection } from '@/components/admin/content/content-actions';
import type { LinkChoices } from '@/components/admin/content/links/link-choices';
import { blankLink, LinkFields } from '@/components/admin/content/links/link-fields';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { Picked } from '@/components/admin/form/product-picker/picked';
import { ProductListField } from '@/components/admin/form/product-picker/product-fields';
import { PictureField } from '@/components/admin/pictures/picture-field';
import { Checkbox } from '@/components/ui/checkboxes';
import { SelectField, TextArea, TextField } from '@/components/ui/fields';
import { isPictured, MOST_IN_A_SECTION, type SectionKind, USUAL_COUNT } from '@/lib/engine/content/home/kinds';
import type { StaffSection } from '@/lib/engine/content/home/read-sections';
import { targetKinds } from '@/lib/engine/content/links/kinds';
import { type FormState, idleForm } from '@/lib/web/form-state';

interface SectionEditorProps {
  kind: SectionKind;
  section?: StaffSection;
  choices: LinkChoices;
  picked: Picked[];
  /** The heading that a blank one gives. */
  standardTitle?: string;
  isLocked: boolean;
}

const counts = Array.from({ length: MOST_IN_A_SECTION }, (_, at) => String(at + 1));

export function SectionEditor({
  kind,
  section,
  choices,
  picked,
  standardTitle,
  isLocked,
}: SectionEditorProps): ReactNode {
  const t = useTranslations();
  const [link, setLink] = useState(section?.button ?? blankLink);
  const [state, send] = useActionState((_previous: FormState, data: FormData) => {
    const text = (name: string): string => String(data.get(name) ?? '').replaceAll('\r\n', '\n');
    const target = targetKinds.find((known) => known === link.kind);
    const fields = {
      title: text('title'),
      body: text('body'),
      image: text('image') || null,
      button: target && data.has('hasButton') ? { ...link, kind: target } : null,
      count: Number(text('count')) || undefined,
      products: data.getAll('products').map(String),
    };
    return section ? saveSection({ id: section.id, ...fields }) : addSection({ kind, ...fields });
  }, idleForm);
  const { errors } = state;
  const isBanner = kind === 'banner';

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => /^(title|body|image|button\.(target|label))$/.test(field)}
      submitLabel={t('admin.form.save')}
      isLocked={isLocked}
    >
      <Card>
        <div className="group/section space-y-4">
          <TextField
            name="title"
            label={t('admin.home-page.heading')}
            hint={isBanner ? t('admin.home-page.bannerHint') : undefined}
            placeholder={standardTitle}
            autoComplete="off"
            defaultValue={section?.title}
            error={errors.title}
          />
          {isPictured(kind) && (
            <>
              <TextArea
                name="body"
                label={t('admin.home-page.text')}
                rows={isBanner ? 2 : 6}
                defaultValue={section?.body}
                error={errors.body}
              />
              <PictureField
                name="image"
                label={t('admin.home-page.picture')}
                hint={isBanner ? t('admin.home-page.pictureHint') : undefined}
                defaultValue={section?.image ?? ''}
                error={errors.image}
              />
              <Checkbox
                name="hasButton"
                label={t(isBanner ? 'admin.home-page.ownButton' : 'admin.home-page.hasButton')}
                defaultChecked={Boolean(section?.button)}
              />
              <div className="hidden group-has-[[name=hasButton]:checked]/section:block">
                <LinkFields
                  link={link}
                  kinds={targetKinds}
                  choices={choices}
                  errorOf={(field) => errors[`button.${field}`]}
                  onChange={setLink}
                />
              </div>
            </>
          )}
          {kind === 'chosen' && (
            <ProductListField
              name="products"
              label={t('admin.products.title')}
              chosen={picked}
              most={MOST_IN_A_SECTION}
            />
          )}
          {!isPictured(kind) && kind !== 'chosen' && (
            <SelectField
              name="count"
              label={t('admin.home-page.count')}
              choices={counts.map((value) => ({ value, label: value }))}
              defaultValue={section?.count ?? USUAL_COUNT}
              className="max-w-40"
            />
          )}
        </div>
      </Card>
    </FormFrame>
  );
}
