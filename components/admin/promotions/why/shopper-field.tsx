'use client';

import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FieldGroup } from '@/components/admin/form/field-group';
import { IconButton } from '@/components/admin/icon-button';
import { type Named, NameLabel, NamePicker } from '@/components/admin/promotions/name-picker';

/** Posts `email`: a customer's, a guest's, or none for a guest who is not known. */
export function ShopperField({ error }: { error?: string }): ReactNode {
  const t = useTranslations('admin');
  const [shopper, setShopper] = useState<Named>();
  const field = { label: t('why-this-price.shopper'), error };
  if (!shopper) {
    return (
      <NamePicker
        {...field}
        kind="customers"
        hint={t('why-this-price.shopperHint')}
        placeholder={t('promotions.rules.search.customers')}
        otherwise={(text) =>
          /^\S+@\S+\.\S+$/.test(text) ? [{ value: text, name: t('why-this-price.guest'), note: text }] : []
        }
        onPick={setShopper}
      />
    );
  }
  return (
    <FieldGroup {...field}>
      <input type="hidden" name="email" value={shopper.value} />
      <div className="flex items-center rounded-control border border-line py-1 ps-3 pe-1">
        <NameLabel {...shopper} />
        <IconButton
          label={t('controls.remove', { name: shopper.name })}
          icon={X}
          onClick={() => setShopper(undefined)}
        />
      </div>
    </FieldGroup>
  );
}
