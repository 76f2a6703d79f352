'use client';

import { type ReactNode, startTransition, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { ConfirmDialog } from '@/components/admin/confirm-dialog';
import type { Rules } from '@/components/admin/custom-fields/described';
import { FieldGrid } from '@/components/admin/form/described-form';
import type { FieldDescription } from '@/components/admin/form/description';
import { FormFrame } from '@/components/admin/form/form-frame';
import { useRuled } from '@/components/admin/form/use-ruled';
import { RichTextField } from '@/components/admin/rich-text/rich-text-field';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { Choice } from '@/components/ui/fields';
import { TextField } from '@/components/ui/fields';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { productLimits } from '@/lib/engine/catalog/product-input';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import type { Opened } from './conflict';
import { ConflictDialog } from './conflict-dialog';
import { ExternalCard } from './external-card';
import { OptionsEditor } from './options-editor';
import { OrganisationCards } from './organisation-cards';
import { PicturesCard } from './pictures-card';
import { withPictures } from './product-changes';
import { SellingCard } from './selling-card';
import { useProductForm } from './use-product-form';
import { variantFields } from './variant-draft';
import { VariantsEditor } from './variants-editor';

interface ProductEditorProps {
  product?: StaffProduct;
  opened?: Opened;
  categories: CategoryView[];
  manufacturers: string[];
  taxClasses: Choice[];
  currency: string;
  storeReorderLevel: number | null;
  limits: typeof productLimits;
  rules: Rules;
  customFields: FieldDescription[];
  mayUpload: boolean;
  isLocked: boolean;
  /** Leaves open only what is this store's own: prices, categories and whether it is published. */
  isSharedLocked: boolean;
}

const ERRORS_SHOWN = new RegExp(
  `^(name|slug|description|model|manufacturer|taxClass|shipping|externalUrl|buttonText|[\\w-]+\\.(name|values|options|${variantFields.join('|')}))$`,
);

export function ProductEditor({
  product,
  opened,
  categories,
  manufacturers,
  taxClasses,
  currency,
  storeReorderLevel,
  limits,
  rules,
  customFields,
  mayUpload,
  isLocked,
  isSharedLocked,
}: ProductEditorProps): ReactNode {
  const t = useTranslations('admin');
  const { draft, setDraft, removals, state, save } = useProductForm(product, opened, currency, customFields);
  const ruled = useRuled();
  const [unconfirmed, setUnconfirmed] = useState<FormData>();
  const isHydrated = useIsHydrated();
  const { errors } = state;
  const change = (changes: Partial<typeof draft>): void => setDraft((before) => ({ ...before, ...changes }));
  return (
    <FormFrame
      state={state}
      send={removals > 0 ? setUnconfirmed : save}
      showsErrorOf={(field) => ERRORS_SHOWN.test(field) || customFields.some(({ name }) => name === field)}
      submitLabel={t('form.save')}
      isLocked={isLocked || !isHydrated}
    >
      <div className="grid items-start gap-4 md:grid-cols-[minmax(0,1fr)_18rem]">
        <div className="min-w-0 space-y-4">
          <Card>
            <div className="space-y-4">
              <TextField
                name="name"
                readOnly={isSharedLocked}
                {...ruled(t('fields.name'), rules.name)}
                defaultValue={product?.name}
                error={errors.name}
                autoComplete="off"
              />
              <RichTextField
                label={ruled(t('fields.description'), rules.description).label}
                initialHtml={product?.description ?? ''}
                error={errors.description}
                isLocked={isLocked || isSharedLocked}
                onChange={(description) => change({ description })}
              />
              <TextField
                name="slug"
                readOnly={isSharedLocked}
                label={t('fields.slug')}
                hint={t(product ? 'fields.slugChange' : 'fields.slugHint')}
                defaultValue={product?.slug}
                error={errors.slug}
                autoComplete="off"
                autoCapitalize="none"
              />
            </div>
          </Card>
          <fieldset disabled={isSharedLocked} className="min-w-0">
            <PicturesCard
              pictures={draft.pictures}
              isLocked={isLocked || isSharedLocked}
              mayAdd={mayUpload && !isLocked && !isSharedLocked}
              update={(next) => setDraft((before) => withPictures(before, next(before.pictures)))}
            />
          </fieldset>
        </div>
        <OrganisationCards
          product={product}
          categories={categories}
          manufacturers={manufacturers}
          rules={rules}
          isSharedLocked={isSharedLocked}
          errors={errors}
        />
      </div>
      {!isSharedLocked && <OptionsEditor draft={draft} errors={errors} limits={limits} onChange={change} />}
      <VariantsEditor
        draft={draft}
        errors={errors}
        currency={currency}
        mostVariants={limits.variants}
        rules={rules}
        storeReorderLevel={storeReorderLevel}
        isSharedLocked={isSharedLocked}
        onChange={change}
      />
      {customFields.length > 0 && (
        <Card title={t('custom-fields.title')}>
          <fieldset disabled={isSharedLocked} className="min-w-0">
            <FieldGrid fields={customFields} state={state} />
          </fieldset>
        </Card>
      )}
      <SellingCard product={product} taxClasses={taxClasses} isSharedLocked={isSharedLocked} errors={errors} />
      <ExternalCard product={product} isSharedLocked={isSharedLocked} errors={errors} />
      {state.conflict && <ConflictDialog conflict={state.conflict} send={save} />}
      {unconfirmed && (
        <ConfirmDialog
          title={t('variants.deleteTitle', { count: removals })}
          body={t('variants.deleteBody')}
          confirm={t('variants.deleteConfirm')}
          onConfirm={() => startTransition(() => save(unconfirmed))}
          onClose={() => setUnconfirmed(undefined)}
        />
      )}
    </FormFrame>
  );
}
