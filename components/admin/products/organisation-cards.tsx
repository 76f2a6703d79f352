'use client';

import { type ReactNode, useId } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { Rules } from '@/components/admin/custom-fields/described';
import { useRuled } from '@/components/admin/form/use-ruled';
import { Checkbox } from '@/components/ui/checkboxes';
import { TextField } from '@/components/ui/fields';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';

interface OrganisationCardsProps {
  product?: StaffProduct;
  categories: CategoryView[];
  manufacturers: string[];
  rules: Rules;
  isSharedLocked: boolean;
  errors: Record<string, string>;
}

export function OrganisationCards({
  product,
  categories,
  manufacturers,
  rules,
  isSharedLocked,
  errors,
}: OrganisationCardsProps): ReactNode {
  const t = useTranslations('admin');
  const id = useId();
  const ruled = useRuled();
  return (
    <div className="min-w-0 space-y-4">
      <Card>
        <Checkbox
          name="published"
          label={t('products.published')}
          hint={t('products.publishedHint')}
          defaultChecked={product?.published ?? true}
        />
      </Card>
      <Card title={t('products.organisation')}>
        <div className="space-y-4">
          <TextField
            name="manufacturer"
            readOnly={isSharedLocked}
            {...ruled(t('products.manufacturer'), rules.manufacturer)}
            list={id}
            defaultValue={product?.manufacturer ?? ''}
            error={errors.manufacturer}
            autoComplete="off"
          />
          <datalist id={id}>
            {manufacturers.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
          <TextField
            name="model"
            readOnly={isSharedLocked}
            {...ruled(t('products.model'), rules.model)}
            defaultValue={product?.model ?? ''}
            error={errors.model}
            autoComplete="off"
          />
          <fieldset className="min-w-0">
            <legend className="mb-1 font-medium">{t('categories.title')}</legend>
            {categories.length === 0 && <p className="text-muted">{t('products.noCategories')}</p>}
            <div className="-mx-1 max-h-80 overflow-y-auto px-1">
              {categories.map(({ slug, name, ancestors }) => (
                <label
                  key={slug}
                  className="wrap-anywhere flex items-center gap-2.5 py-1"
                  style={{ paddingInlineStart: `${ancestors.length * 1.25}rem` }}
                >
                  <input
                    type="checkbox"
                    name="categories"
                    value={slug}
                    defaultChecked={product?.categories.includes(slug)}
                    className="size-4 shrink-0"
                  />
                  {name}
                </label>
              ))}
            </div>
          </fieldset>
        </div>
      </Card>
    </div>
  );
}
