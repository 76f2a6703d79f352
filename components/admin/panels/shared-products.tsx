import { PackagePlus } from 'lucide-react';
import { Lines } from '@/components/admin/lines';
import type { ListDescription } from '@/components/admin/list/description';
import { ProductStatus } from '@/components/admin/products/product-status';
import { Thumbnail } from '@/components/admin/thumbnail';
import { addListings, listSharedProducts, type SharedProduct } from '@/lib/engine/catalog/shared-products';

const LIST_HERE = '/admin/listings/here';

export const sharedProductList: ListDescription<SharedProduct> = {
  name: 'shared-products',
  icon: PackagePlus,
  operation: listSharedProducts,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: addListings,
  href: ({ slug }) => `${LIST_HERE}?key=${encodeURIComponent(slug)}`,
  intro: ({ t }) => t('admin.shared-products.intro'),
  links: [{ label: 'admin.listings.listAll', href: LIST_HERE, isOffered: ({ may }) => may(addListings) }],
  bulkLinks: [{ label: 'admin.listings.here', href: LIST_HERE, isOffered: ({ may }) => may(addListings) }],
  columns: [
    {
      label: 'admin.products.product',
      cell: ({ name, image, isDraft }) => (
        <span className="wrap-anywhere flex items-center gap-3">
          <Thumbnail image={image} />
          {name}
          {isDraft && <ProductStatus published={false} />}
        </span>
      ),
    },
    {
      label: 'admin.shared-products.listedIn',
      secondary: true,
      cell: ({ listedIn }) => listedIn.map(({ name }) => name).join(', '),
    },
    {
      label: 'admin.shared-products.basePrice',
      numeric: true,
      cell: ({ basePrices }, { t, money }) => (
        <Lines otherwise={t('admin.products.noPrice')}>
          {basePrices.map(({ currency, lowest, highest }) =>
            lowest === highest
              ? money(lowest, currency)
              : t('admin.products.priceRange', { lowest: money(lowest, currency), highest: money(highest, currency) }),
          )}
        </Lines>
      ),
    },
  ],
};
