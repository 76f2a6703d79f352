import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { Breadcrumbs } from '@/components/storefront/catalog/breadcrumbs';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, pageBody, pageTitle } from '@/components/storefront/styles';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { listProducts } from '@/lib/engine/search/shop-products';
import { Gallery } from './gallery';
import { Purchase } from './purchase';

const MOST_NEIGHBOURS = 4;

export async function ProductDetails({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { categories, t } = await currentShop();
  const [deepest] = categories
    .filter(({ slug }) => product.categories.includes(slug))
    .sort((a, b) => b.ancestors.length - a.ancestors.length);
  return (
    <>
      <div className={pageBody}>
        <Breadcrumbs above={deepest ? [...deepest.ancestors, deepest] : []} here={product.name} />
        <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,6fr)_minmax(0,5fr)] lg:gap-16">
          <div className="md:sticky md:top-8">
            <Gallery product={product} />
          </div>
          <div className="lg:pt-4">
            {product.manufacturer && <p className={`${eyebrow} mb-3`}>{product.manufacturer}</p>}
            <h1 className={pageTitle}>{product.name}</h1>
            <Purchase product={product} />
            {product.description && (
              <section className="mt-10 border-line border-t pt-8">
                <h2 className={`${eyebrow} mb-4`}>{t('storefront.product.description')}</h2>
                {/* A description is sanitised when it is saved. */}
                <div className="rich-text wrap-break-word" dangerouslySetInnerHTML={{ __html: product.description }} />
              </section>
            )}
            {product.model && (
              <p className="mt-6 text-muted text-sm">{t('storefront.product.model', { model: product.model })}</p>
            )}
          </div>
        </div>
      </div>
      {deepest && <Neighbours of={product} category={deepest} />}
    </>
  );
}

async function Neighbours({ of, category }: { of: ShopProduct; category: CategoryView }): Promise<ReactNode> {
  const { ask, t } = await currentShop();
  const { items } = await ask(listProducts, { category: category.slug, limit: MOST_NEIGHBOURS + 1 });
  const others = items.filter(({ id }) => id !== of.id).slice(0, MOST_NEIGHBOURS);
  if (others.length === 0) return null;
  return (
    <Shelf title={t('storefront.product.related', { category: category.name })} more={categoryPath(category.slug)}>
      <ProductGrid products={others} />
    </Shelf>
  );
}
