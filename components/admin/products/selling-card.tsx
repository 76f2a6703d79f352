'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { type Choice, SelectField } from '@/components/ui/fields';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';

const shippingKinds: StaffProduct['shipping'][] = ['charged', 'free', 'none'];

interface SellingCardProps {
  product?: StaffProduct;
  taxClasses: Choice[];
  isSharedLocked: boolean;
  errors: Record<string, string>;
}

export function SellingCard({ product, taxClasses, isSharedLocked, errors }: SellingCardProps): ReactNode {
  const t = useTranslations('admin.products');
  const taxClass = product?.taxClass ?? 'standard';
  // A class can be deleted, or belong to a sibling that has other customers.
  const unknown = taxClasses.some(({ value }) => value === taxClass)
    ? []
    : [{ value: taxClass, label: t('unknownTaxClass', { code: taxClass }) }];
  return (
    <Card title={t('selling')}>
      <div className="grid gap-3 sm:grid-cols-2">
        <SelectField
          name="taxClass"
          label={t('taxClass')}
          choices={[...taxClasses, ...unknown]}
          defaultValue={taxClass}
          disabled={isSharedLocked}
          error={errors.taxClass}
        />
        <SelectField
          name="shipping"
          label={t('shipping')}
          choices={shippingKinds.map((value) => ({ value, label: t(`shippingKinds.${value}`) }))}
          defaultValue={product?.shipping ?? 'charged'}
          disabled={isSharedLocked}
          error={errors.shipping}
        />
      </div>
    </Card>
  );
}
