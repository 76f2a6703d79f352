import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import type { Comparison } from '@/lib/engine/catalog/specifications/shoppers';
import { underHeadings } from '@/lib/engine/catalog/specifications/views';
import { compareAction, toCookie } from './compared';
import { comparisonRows } from './comparison-rows';

const cell = 'px-2 sm:px-4';
const labelColumn = 'sticky start-0 z-10 bg-page text-start';
const hiddenIfSame = 'group-has-checked/compare:hidden';

/** A narrow screen scrolls it sideways under the labels, and a wide one keeps the names in sight. */
export async function ComparisonTable(comparison: Comparison): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, language } = shop;
  const { products } = comparison;
  const ids = products.map(({ id }) => id);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section aria-label={t('storefront.compare.title')} tabIndex={0} className="relative max-lg:overflow-x-auto">
      <table
        style={{ '--products': products.length } as CSSProperties}
        className="w-[max(min(100%,14rem+var(--products)*20rem),6.25rem+var(--products)*6.75rem)] table-fixed border-separate border-spacing-0 text-sm sm:text-base"
      >
        <thead className="lg:contents">
          <tr>
            <td className={`${labelColumn} w-25 sm:w-40 lg:w-56`} />
            {products.map(({ id, name, images }) => (
              <td key={id} className={cell}>
                <div className="relative">
                  <Picture
                    image={images[0]?.key}
                    alt=""
                    sizes="(min-width: 48rem) 18rem, 8rem"
                    priority
                    className="aspect-square rounded-card"
                  />
                  <form
                    method="post"
                    action={compareAction(language)}
                    className="absolute end-1 top-1 sm:end-2 sm:top-2"
                  >
                    <button
                      type="submit"
                      name="keep"
                      value={toCookie(ids.filter((other) => other !== id))}
                      aria-label={t('storefront.compare.remove', { name })}
                      className="flex size-8 items-center justify-center rounded-button bg-page/90 shadow-sm"
                    >
                      <X aria-hidden className="size-4" />
                    </button>
                  </form>
                </div>
              </td>
            ))}
          </tr>
          <tr className="*:bg-page lg:*:sticky lg:*:top-0 lg:*:z-15">
            <td className={labelColumn} />
            {products.map(({ id, slug, name }) => (
              <th key={id} scope="col" className={`${cell} py-3 text-start align-top font-medium`}>
                <ShopLink href={productPath(slug)} className="line-clamp-4 underline-offset-4 hover:underline">
                  {name}
                </ShopLink>
              </th>
            ))}
          </tr>
        </thead>
        {underHeadings(comparisonRows(comparison, shop)).map(({ heading, items }) => (
          <tbody key={heading} className={clsx(!items.some(({ differs }) => differs) && hiddenIfSame)}>
            {heading && (
              <tr>
                <th scope="rowgroup" colSpan={products.length + 1} className="pt-8 pb-2 text-start">
                  <span className={`${eyebrow} sticky start-0`}>{heading}</span>
                </th>
              </tr>
            )}
            {items.map(({ key, name, cells, differs }) => (
              <tr
                key={key}
                className={clsx('*:border-line *:border-t *:py-3 *:align-top', differs ? '*:bg-surface' : hiddenIfSame)}
              >
                <th
                  scope="row"
                  className={`${labelColumn} hyphens-auto ps-3.5 pe-1 font-normal text-muted max-sm:text-xs/5 sm:ps-6`}
                >
                  {differs && (
                    <span className="absolute start-1 top-4.75 size-1.5 rounded-full bg-accent sm:start-2.5 sm:top-5.25" />
                  )}
                  {name}
                  {differs && <span className="sr-only"> ({t('storefront.compare.differs')})</span>}
                </th>
                {cells.map((text, at) => (
                  <td key={ids[at]} className={`${cell} hyphens-auto`}>
                    {text ?? (
                      <span role="img" aria-label={t('storefront.compare.unknown')} className="text-muted">
                        –
                      </span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
