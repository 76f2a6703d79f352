'use client';

import type { ReactNode } from 'react';
import { Combobox, type PickerProps } from '@/components/admin/form/combobox';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { type FreshlyPicked, type Picks, pickedProduct, pickedVariants } from './picked';
import { PickedLabel } from './picked-label';

export interface ProductPickerProps extends PickerProps<FreshlyPicked> {
  picks?: Picks;
}

/** A search for a SKU offers the variants that have it, and not the rest of their product. */
function variantsFor(product: StaffProduct, text: string): FreshlyPicked[] {
  const all = pickedVariants(product);
  const has = (words: string | null | undefined): boolean => Boolean(words?.toLowerCase().includes(text.toLowerCase()));
  const bySku = all.filter(({ sku }) => has(sku));
  return bySku.length > 0 && !has(product.name) ? bySku : all;
}

/** A combobox over this store's products, drafts too. `except` takes both slugs and variants' ids. */
export function ProductPicker({ picks = 'product', ...picker }: ProductPickerProps): ReactNode {
  return (
    <Combobox
      {...picker}
      route="/admin/products"
      words="productPicker"
      sortFor={(text) => (text ? 'name' : 'createdAt')}
      choicesOf={(products: StaffProduct[], text) =>
        products
          .filter(({ slug }) => !picker.except?.includes(slug))
          .flatMap((product) => (picks === 'variant' ? variantsFor(product, text) : pickedProduct(product)))
      }
      draw={(choice) => <PickedLabel picked={choice} />}
    />
  );
}
