import { cache, type ReactNode } from 'react';
import type { z } from 'zod';
import { ActionForm } from '@/components/storefront/action-form';
import { productPath } from '@/components/storefront/addresses';
import type { CartLine } from '@/components/storefront/cart/lines';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, sectionTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getCartSuggestions } from '@/lib/engine/marketing/relations/suggestions';
import { asShopper } from '@/lib/web/call';
import { addExtra } from './add-extra';
import { ExtraRow } from './extra-row';
import { NeededProducts } from './needed-products';

const suggestionsFor = cache(
  (id: string): Promise<z.output<typeof getCartSuggestions.output>> => asShopper(getCartSuggestions, { id }),
);

/** The last item of the cart's list: the dependent products that it could take. */
export async function CartExtras({ cartId }: { cartId: string }): Promise<ReactNode> {
  const [{ t }, { dependents }] = await Promise.all([currentShop(), suggestionsFor(cartId)]);
  if (dependents.length === 0) return null;
  return (
    <li className="py-6">
      <h2 className={`${eyebrow} mb-3`}>{t('storefront.related.cartExtras')}</h2>
      <ul className="space-y-3">
        {dependents.map((product) => (
          <ExtraRow key={product.id} product={product}>
            <AddButton cartId={cartId} product={product} />
          </ExtraRow>
        ))}
      </ul>
    </li>
  );
}

async function AddButton({ cartId, product }: { cartId: string; product: ShopProduct }): Promise<ReactNode> {
  const { t } = await currentShop();
  const [variant, another] = product.variants;
  if (!variant || another || product.isGroup) {
    return (
      <ShopLink href={productPath(product.slug)} className={buttonClass({ tone: 'secondary', className: 'shrink-0' })}>
        {t('storefront.related.choose')}
      </ShopLink>
    );
  }
  return (
    <ActionForm action={addExtra} hidden={{ cartId, variantId: variant.id }} className="max-w-1/2 shrink-0">
      <Button type="submit" tone="secondary" aria-label={t('storefront.related.addNamed', { name: product.name })}>
        {t('storefront.related.add')}
      </Button>
    </ActionForm>
  );
}

export async function CartCrossSells({ cartId }: { cartId: string }): Promise<ReactNode> {
  const [{ t }, { crossSells }] = await Promise.all([currentShop(), suggestionsFor(cartId)]);
  if (crossSells.length === 0) return null;
  return (
    <section className="mt-16 sm:mt-24">
      <h2 className={`${sectionTitle} mb-6 sm:mb-8`}>{t('storefront.related.cartCrossSells')}</h2>
      <ProductGrid products={crossSells} />
    </section>
  );
}

/** Under a dependent product's name in the cart. */
export async function LineNeeds({ line: { needs, lacksProduct, available } }: { line: CartLine }): Promise<ReactNode> {
  if (!needs) return null;
  const { t } = await currentShop();
  if (!lacksProduct) return <p className="text-muted">{t('storefront.related.followsProduct')}</p>;
  return (
    <p className="font-medium text-danger">
      {available > 0 ? t('storefront.related.tooMany', { available }) : <NeededProducts needs={needs} />}
    </p>
  );
}
