'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { TextField } from '@/components/ui/fields';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';

interface ExternalCardProps {
  product?: StaffProduct;
  isSharedLocked: boolean;
  errors: Record<string, string>;
}

export function ExternalCard({ product, isSharedLocked, errors }: ExternalCardProps): ReactNode {
  const t = useTranslations('admin.products.external');
  return (
    <Card title={t('title')} description={t('intro')}>
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField
          name="externalUrl"
          label={t('url')}
          inputMode="url"
          defaultValue={product?.externalUrl ?? ''}
          readOnly={isSharedLocked}
          error={errors.externalUrl}
          autoComplete="off"
          autoCapitalize="none"
        />
        <TextField
          name="buttonText"
          label={t('buttonText')}
          hint={t('buttonHint')}
          defaultValue={product?.buttonText}
          readOnly={isSharedLocked}
          error={errors.buttonText}
          autoComplete="off"
        />
      </div>
    </Card>
  );
}
