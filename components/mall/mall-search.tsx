import type { ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';
import type { OpenStore } from '@/lib/engine/mall/list-stores';
import type { MallProduct } from '@/lib/engine/mall/search-mall';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { Page } from '@/lib/platform/operations/paging';
import { visitorWording } from '@/lib/web/mall-wording';
import { PageLinks } from './page-links';
import { SearchForm } from './search-form';

interface MallSearchProps {
  q: string;
  stores: OpenStore[];
  /** Slugs. With none, all stores are searched. */
  chosen: string[];
  /** Null for a search that cannot be made. */
  results: Page<MallProduct> | null;
  page: number;
}

export async function MallSearch({ q, stores, chosen, results, page }: MallSearchProps): Promise<ReactNode> {
  const { t } = await visitorWording();
  const count = results?.total ?? 0;
  return (
    <>
      <h1 className="pt-6 font-heading font-semibold text-3xl tracking-tight sm:text-4xl">{t('mall.search.title')}</h1>
      <SearchForm q={q}>
        <fieldset className="mt-4 min-w-0 text-sm">
          <legend className="text-muted">{t('mall.search.onlyIn')}</legend>
          <div className="mt-2 flex max-h-64 flex-wrap gap-2 overflow-y-auto">
            {stores.map(({ slug, name }) => (
              <label
                key={slug}
                className="wrap-anywhere flex cursor-pointer items-center gap-2 rounded-full border border-edge px-3.5 py-2 has-checked:border-accent has-checked:bg-accent/10"
              >
                <input
                  type="checkbox"
                  name="stores"
                  value={slug}
                  defaultChecked={chosen.includes(slug)}
                  className="size-4 shrink-0"
                />
                {name}
              </label>
            ))}
          </div>
        </fieldset>
      </SearchForm>
      <h2 className="wrap-anywhere mt-10 mb-6 font-medium text-muted">
        {t(q ? 'mall.search.found' : 'mall.search.all', { count, q })}
      </h2>
      <ul className="grid grid-cols-2 gap-x-4 gap-y-8 sm:gap-x-6 sm:gap-y-12 md:grid-cols-3 lg:grid-cols-4">
        {results?.items.map((product) => (
          <Result key={product.url} product={product} />
        ))}
      </ul>
      <PageLinks
        page={page}
        hasMore={Boolean(results?.nextCursor)}
        path="/search"
        query={{ q, stores: chosen.join() || undefined }}
      />
    </>
  );
}

async function Result({
  product: { name, url, storeName, currency, images, variants },
}: {
  product: MallProduct;
}): Promise<ReactNode> {
  const { t, language } = await visitorWording();
  const prices = variants.map(({ price }) => price);
  const lowest = formatMoney(Math.min(...prices), currency, language);
  return (
    <li className="wrap-anywhere relative">
      <Picture
        image={images[0]?.key}
        alt=""
        sizes="(min-width: 64rem) 25vw, 50vw"
        className="aspect-square rounded-card"
      />
      <p className="mt-3 truncate text-muted text-xs uppercase tracking-widest">{storeName}</p>
      <h3 className="mt-1 line-clamp-2 font-medium text-sm sm:text-base">
        <a href={url} className="after:absolute after:inset-0">
          {name}
        </a>
      </h3>
      <p className="mt-1 text-ink/80 text-sm sm:text-base">
        {new Set(prices).size > 1 ? t('storefront.catalog.from', { price: lowest }) : lowest}
      </p>
    </li>
  );
}
