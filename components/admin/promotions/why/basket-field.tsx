'use client';

import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Picked } from '@/components/admin/form/product-picker/picked';
import { PickedLabel } from '@/components/admin/form/product-picker/picked-label';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { IconButton } from '@/components/admin/icon-button';
import { TextField } from '@/components/ui/fields';

/** Posts `variantId` once for each line, and its quantity under its place. */
export function BasketField({ errors }: { errors: Record<string, string> }): ReactNode {
  const t = useTranslations('admin');
  const [lines, setLines] = useState<Picked[]>([]);
  return (
    <div className="space-y-2">
      <ProductPicker
        label={t('productPicker.add')}
        picks="variant"
        error={lines.length === 0 ? errors.lines : undefined}
        except={lines.map(({ value }) => value)}
        onPick={(picked) => setLines([...lines, picked])}
      />
      <ul className="space-y-1.5 empty:hidden">
        {lines.map((line, at) => {
          const error = errors[`lines.${at}.quantity`] ?? errors[`lines.${at}.variantId`];
          return (
            <li
              key={line.value}
              className="flex flex-wrap items-center gap-x-1.5 rounded-control border border-line py-1.5 ps-2 pe-1"
            >
              <input type="hidden" name="variantId" value={line.value} />
              <PickedLabel picked={{ ...line, sku: null }} />
              <TextField
                name={`lines.${at}.quantity`}
                label={t('why-this-price.quantityOf', { name: line.name })}
                hideLabel
                inputMode="numeric"
                autoComplete="off"
                defaultValue={1}
                error={error}
                className="contents [&>input]:w-14 [&>input]:text-center [&>p]:order-last [&>p]:w-full"
              />
              <IconButton
                label={t('productPicker.remove', { name: line.name })}
                icon={X}
                onClick={() => setLines(lines.toSpliced(at, 1))}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
