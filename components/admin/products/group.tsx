import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { getRelations } from '@/lib/engine/marketing/relations/edit-relations';

/** A published product without a price of its own is on sale through its members, if it has any. */
export async function isPublishedGroup({ slug, published, variants }: StaffProduct): Promise<boolean> {
  if (!published || variants.some(({ price }) => price !== null)) return false;
  const { may } = await currentView();
  return may(getRelations) && (await load(getRelations, { product: slug })).members.length > 0;
}

/** In place of a price: a fault, unless the product is a group. */
export async function NoPrice({ product }: { product: StaffProduct }): Promise<ReactNode> {
  const { t } = await currentView();
  if (await isPublishedGroup(product)) return <span className="text-muted">{t('admin.products.group')}</span>;
  return <span className="text-danger">{t('admin.products.noPrice')}</span>;
}
