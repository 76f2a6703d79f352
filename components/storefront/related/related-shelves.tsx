import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { relatedTo } from './related-to';

const shelves = ['accessories', 'upSells', 'crossSells', 'alsoBought'] as const;

/** `otherwise` stands in when there is nothing to show. */
export async function RelatedShelves({
  product,
  otherwise,
}: {
  product: ShopProduct;
  otherwise: ReactNode;
}): Promise<ReactNode> {
  const [{ t }, related] = await Promise.all([currentShop(), relatedTo(product.slug)]);
  const filled = shelves.filter((name) => related[name].length > 0);
  if (filled.length === 0) return related.dependents.length > 0 || related.needs ? null : otherwise;
  return filled.map((name) => (
    <Shelf key={name} title={t(`storefront.related.${name}`)}>
      <ProductGrid products={related[name]} />
    </Shelf>
  ));
}
