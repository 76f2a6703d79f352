import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { shippingKinds } from '@/lib/engine/catalog/schema';
import { isSharedLocked, type ProductProps } from './product-facts';

/** How the product ships, with a button for each other way. */
export async function ShippingCard({ product, advice }: ProductProps & { advice?: string }): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const others = isSharedLocked(product, view) ? [] : shippingKinds.filter((kind) => kind !== product.shipping);
  return (
    <Card title={t('admin.products.shipping')} description={t(`admin.goods.ships.${product.shipping}`)}>
      {advice && <p className="mb-3 text-amber-900">{advice}</p>}
      <div className="flex flex-wrap gap-2">
        {others.map((shipping) => (
          <TaskButton
            key={shipping}
            operation={updateProduct}
            input={{ product: product.slug, shipping }}
            label={`admin.goods.shipAs.${shipping}`}
            done="admin.form.saved"
          />
        ))}
      </div>
    </Card>
  );
}
