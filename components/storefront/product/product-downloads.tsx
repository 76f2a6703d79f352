import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { optionsLabel } from '@/components/storefront/cart/lines';
import { fileFacts } from '@/components/storefront/downloads/file-facts';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow } from '@/components/storefront/styles';
import { listShopFiles, type ShopFile } from '@/lib/engine/catalog/files/shop-files';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

export async function ProductDownloads({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, ask, language } = await currentShop();
  const { items } = await ask(listShopFiles, { slug: product.slug });
  if (items.length === 0) return null;

  function factsOf(file: ShopFile): string {
    const variants = product.variants.filter(({ id }) => file.variantIds.includes(id));
    return [
      ...fileFacts(file, language),
      file.maxDownloads && t('storefront.downloads.times', { count: file.maxDownloads }),
      file.days && t('storefront.downloads.days', { count: file.days }),
      variants.length < product.variants.length &&
        t('storefront.downloads.onlyWith', {
          variants: new Intl.ListFormat(language).format(variants.map(optionsLabel)),
        }),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  const title = t('storefront.downloads.included');
  return (
    <section aria-label={title} className="mt-10 border-line border-t pt-8">
      <h2 className={`${eyebrow} mb-4`}>{title}</h2>
      <ul className="space-y-3 text-sm">
        {[...items.entries()].map(([position, file]) => (
          <li key={position} className="flex gap-3">
            <FileDown aria-hidden strokeWidth={1.5} className="mt-0.5 size-5 shrink-0 text-accent" />
            <div className="wrap-anywhere">
              <p className="font-medium">
                <bdi>{file.name}</bdi>
              </p>
              <p className="text-muted">{factsOf(file)}</p>
            </div>
          </li>
        ))}
      </ul>
      <p className="mt-4 text-muted text-sm">
        {t('storefront.downloads.whenPaid')} {product.shipping === 'none' && t('storefront.downloads.nothingShips')}
      </p>
    </section>
  );
}
