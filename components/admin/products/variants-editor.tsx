'use client';

import { clsx } from 'clsx';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { Rules } from '@/components/admin/custom-fields/described';
import { useRuled } from '@/components/admin/form/use-ruled';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { addMissing, countCombinations, countMissing } from './combinations';
import type { ProductDraft } from './product-changes';
import {
  type DraftVariant,
  namedChoices,
  replaceByKey,
  type VariantDraft,
  type VariantField,
  variantTextFields,
} from './variant-draft';
import { VariantPicture } from './variant-picture';

interface VariantsEditorProps {
  draft: ProductDraft;
  errors: Record<string, string>;
  currency: string;
  mostVariants: number;
  rules: Rules;
  storeReorderLevel: number | null;
  isSharedLocked: boolean;
  onChange(changes: Partial<VariantDraft>): void;
}

const keyboards = {
  price: 'decimal',
  listPrice: 'decimal',
  stock: 'numeric',
  reorderLevel: 'numeric',
  sku: 'text',
  barcode: 'text',
  weightGrams: 'numeric',
} as const;
const columns =
  'xl:grid-cols-[minmax(0,1.5fr)_repeat(2,minmax(0,0.85fr))_repeat(2,minmax(0,1fr))_repeat(2,minmax(0,1.4fr))_minmax(0,0.75fr)_2rem] xl:gap-2';

/** A table on a wide screen, and a block of labelled fields for each variant on a narrow one. */
export function VariantsEditor({
  draft,
  errors,
  currency,
  mostVariants,
  rules,
  storeReorderLevel,
  isSharedLocked,
  onChange,
}: VariantsEditorProps): ReactNode {
  const t = useTranslations('admin.variants');
  const ruled = useRuled();
  const fromParts = useTranslations('admin.bundle')('fromParts');
  const { options, variants, pictures } = draft;
  const isTable = variants.length > 1 || options.some(({ values }) => values.length > 0);
  const missing = !isSharedLocked && countCombinations(draft) <= mostVariants ? countMissing(draft) : 0;

  const placeholders: Partial<Record<VariantField, string>> = {
    stock: t('notTracked'),
    reorderLevel: storeReorderLevel?.toString(),
  };
  const set = ({ key, typed }: DraftVariant, field: VariantField, value: string): void =>
    onChange({ variants: replaceByKey(variants, key, { typed: { ...typed, [field]: value } }) });
  const fieldsOf = (variant: DraftVariant): ReactNode =>
    variantTextFields.map((field) => (
      <TextField
        key={field}
        {...ruled(t(field, { currency }), rules[field])}
        value={variant.typed[field]}
        error={errors[`${variant.key}.${field}`]}
        readOnly={isSharedLocked && field !== 'price' && field !== 'listPrice'}
        inputMode={keyboards[field]}
        placeholder={placeholders[field]}
        {...(variant.isBundle &&
          (field === 'stock' || field === 'reorderLevel') && { readOnly: true, placeholder: fromParts })}
        autoComplete="off"
        onChange={({ target }) => set(variant, field, target.value)}
        className={clsx(
          isTable && 'xl:[&>label]:sr-only xl:[&>p]:text-xs xl:[&_input]:min-h-8 xl:[&_input]:px-2 xl:[&_input]:py-1',
        )}
      />
    ));

  return (
    <Card flush title={t('single')} description={t('hint')}>
      {isTable && (
        <div
          aria-hidden
          className={clsx(
            'hidden border-line border-t bg-surface/60 px-5 py-2.5 font-medium text-muted text-xs xl:grid',
            columns,
          )}
        >
          {(['variant', ...variantTextFields] as const).map((heading) => (
            <span key={heading}>{t(heading, { currency })}</span>
          ))}
        </div>
      )}
      {variants.map((variant, at) => {
        const name =
          namedChoices(options, variant)
            .map(([, value]) => value)
            .join(' / ') || t('numbered', { number: at + 1 });
        const rowError = errors[`${variant.key}.options`] ?? errors[`${variant.key}.image`];
        return (
          <fieldset
            key={variant.key}
            aria-label={isTable ? name : undefined}
            className={clsx(
              'relative grid min-w-0 grid-cols-2 gap-3 px-4 sm:grid-cols-4 sm:px-5',
              isTable ? ['border-line border-t py-4 xl:py-2', columns] : 'pt-1 pb-5',
            )}
          >
            {isTable && (
              <p className="wrap-anywhere flex min-h-8 items-center gap-2 self-start font-semibold max-xl:col-span-full max-xl:pe-8 xl:font-medium">
                {pictures.length > 1 && !isSharedLocked && (
                  <VariantPicture
                    pictures={pictures}
                    value={variant.typed.image}
                    onChange={(image) => set(variant, 'image', image)}
                  />
                )}
                {name}
              </p>
            )}
            {fieldsOf(variant)}
            {variants.length > 1 && !isSharedLocked && (
              <IconButton
                label={t('remove', { name })}
                icon={Trash2}
                onClick={() => onChange({ variants: variants.toSpliced(at, 1) })}
                className="end-3 top-4 text-muted max-xl:absolute"
              />
            )}
            {rowError && <p className="col-span-full text-danger">{rowError}</p>}
          </fieldset>
        );
      })}
      {missing > 0 && (
        <div className="border-line border-t px-4 py-3 sm:px-5">
          <Button tone="secondary" size="small" onClick={() => onChange(addMissing(draft))}>
            {t('addMissing', { count: missing })}
          </Button>
        </div>
      )}
    </Card>
  );
}
