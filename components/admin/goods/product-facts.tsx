import type { ReactNode } from 'react';
import { currentView, type View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';

export interface ProductProps {
  product: ProductWithReach;
}

export const isSharedLocked = ({ alsoListedIn }: ProductWithReach, { holds }: View): boolean =>
  alsoListedIn.length > 0 && !holds('editSharedProducts');

export function variantChoices({ variants, options }: ProductWithReach, { t }: View): Choice[] {
  return variants.map((variant, at) => ({
    value: variant.id,
    label:
      options.map(({ name }) => variant.options[name]).join(' / ') ||
      (variant.sku ?? t('admin.variants.numbered', { number: at + 1 })),
  }));
}

export async function SharedNotice({ product }: ProductProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, language } = view;
  if (product.alsoListedIn.length === 0) return null;
  const stores = new Intl.ListFormat(language).format(product.alsoListedIn.map(({ name }) => name));
  return (
    <Notice className="bg-page!">
      {t(isSharedLocked(product, view) ? 'admin.goods.sharedLocked' : 'admin.goods.shared', { stores })}
    </Notice>
  );
}
