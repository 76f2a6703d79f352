import type { ReactNode } from 'react';
import { shownTexts } from '@/components/storefront/fields/shown-fields';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getProductSpecifications } from '@/lib/engine/catalog/specifications/shoppers';
import { underHeadings } from '@/lib/engine/catalog/specifications/views';
import { specificationText } from './specification-text';

export async function Specifications({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const shop = await currentShop();
  const { items } = await shop.ask(getProductSpecifications, { slug: product.slug });
  const groups = underHeadings(items).map(({ heading, items: rows }) => ({
    heading,
    rows: rows.map((row) => ({ code: row.code, label: row.name, text: specificationText(row, shop) })),
  }));
  const custom = await shownTexts('product', product.customFields);
  if (custom.length > 0)
    groups.push({ heading: groups.length > 0 ? shop.t('storefront.specifications.more') : '', rows: custom });
  if (groups.length === 0) return null;
  return (
    <Shelf title={shop.t('storefront.specifications.title')}>
      <div className="-mb-8 gap-x-16 md:columns-2">
        {groups.map(({ heading, rows }) => (
          <div key={heading} className="break-inside-avoid pb-8">
            <table className="w-full table-fixed">
              {heading && <caption className={`${eyebrow} pb-2 text-start`}>{heading}</caption>}
              <tbody>
                {rows.map((row) => (
                  <tr key={row.code} className="border-line border-t *:py-3 *:align-top">
                    <th scope="row" className="pe-4 text-start font-normal text-muted">
                      {row.label}
                    </th>
                    <td className="wrap-anywhere whitespace-pre-line">{row.text}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        ))}
      </div>
    </Shelf>
  );
}
