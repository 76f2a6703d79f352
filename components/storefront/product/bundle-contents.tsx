import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { optionsLabel } from '@/components/storefront/cart/lines';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, textLink } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import { partLabel } from '@/lib/engine/catalog/bundles/part-label';
import { listShopBundles, type ShopBundle } from '@/lib/engine/catalog/bundles/shop-bundles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

export async function BundleContents({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, ask } = await currentShop();
  const { items } = await ask(listShopBundles, { slug: product.slug });
  const bundles = product.variants.flatMap((variant) => {
    const bundle = items.find(({ variantId }) => variantId === variant.id);
    return bundle ? { variant, bundle } : [];
  });
  if (bundles.length === 0) return null;
  const title = t('storefront.bundle.title');
  return (
    <section aria-label={title} className="mt-10 border-line border-t pt-8">
      <h2 className={`${eyebrow} mb-4`}>{title}</h2>
      {bundles.map(({ variant, bundle }, at) =>
        product.variants.length === 1 ? (
          <Parts key={variant.id} bundle={bundle} price={variant.price} />
        ) : (
          <details key={variant.id} name="bundle" open={at === 0} className="py-1.5">
            <summary className="cursor-pointer py-1 font-medium">
              {optionsLabel(variant) || variant.sku || product.name}
            </summary>
            <div className="py-3">
              <Parts bundle={bundle} price={variant.price} />
            </div>
          </details>
        ),
      )}
    </section>
  );
}

async function Parts({
  bundle: { parts, priceApart },
  price,
}: {
  bundle: ShopBundle;
  price: number;
}): Promise<ReactNode> {
  const { t, money } = await currentShop();
  return (
    <>
      <ul className="space-y-3 text-sm">
        {[...parts.entries()].map(([position, part]) => (
          <li key={position} className="flex items-center gap-4">
            {part.image ? (
              <Picture image={part.image} alt="" sizes="3.5rem" className="size-14 shrink-0 rounded-control" />
            ) : (
              <span className="grid size-14 shrink-0 place-items-center rounded-control bg-surface text-muted">
                <Package aria-hidden strokeWidth={1.5} className="size-5" />
              </span>
            )}
            <span className="wrap-anywhere grow">
              {part.slug ? (
                <ShopLink href={productPath(part.slug)} className={textLink}>
                  {partLabel(part)}
                </ShopLink>
              ) : (
                partLabel(part)
              )}
            </span>
            {part.price !== null && <span className="shrink-0 text-muted">{money(part.price * part.quantity)}</span>}
          </li>
        ))}
      </ul>
      {priceApart !== null && (
        <p className="mt-4 flex flex-wrap justify-between gap-x-4 gap-y-1 rounded-control bg-surface px-4 py-3 text-sm">
          <span>{t('storefront.bundle.apart', { price: money(priceApart) })}</span>
          {priceApart > price && (
            <strong className="font-medium">
              {t('storefront.bundle.saving', { amount: money(priceApart - price) })}
            </strong>
          )}
        </p>
      )}
    </>
  );
}
