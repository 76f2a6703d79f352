import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { ExportButtons } from '@/components/admin/export/export-buttons';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { load } from '@/components/admin/load';
import { selectionOf } from '@/components/admin/products/bulk/chosen';
import { NoPrice } from '@/components/admin/products/group';
import { mayListEverywhere } from '@/components/admin/products/may-list-everywhere';
import { ProductStatus } from '@/components/admin/products/product-status';
import { editPath } from '@/components/admin/sections';
import { Thumbnail } from '@/components/admin/thumbnail';
import type { View } from '@/components/admin/view';
import { categoriseProducts } from '@/lib/engine/catalog/bulk/categorise';
import { publishProducts } from '@/lib/engine/catalog/bulk/publish';
import { repriceProducts } from '@/lib/engine/catalog/bulk/reprice';
import { deleteProduct } from '@/lib/engine/catalog/listings';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { addListings, listSharedProducts } from '@/lib/engine/catalog/shared-products';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';
import { getStaffProduct, listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { tagProducts } from '@/lib/engine/catalog/tags/product-tags';
import { startImport } from '@/lib/engine/transfer/imports';
import { categoryChoice } from './choices';

export const productList: ListDescription<ProductWithReach, SortOf<typeof listStaffProducts>> = {
  name: 'products',
  icon: Package,
  operation: listStaffProducts,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: getStaffProduct,
  href: ({ slug }) => editPath('products', slug),
  defaultSort: ['createdAt', 'desc'],
  actions: (query) => <ExportButtons kind="products" query={query} />,
  links: [
    { label: 'admin.products.import', href: '/admin/import', isOffered: ({ may }) => may(startImport) },
    {
      label: 'admin.shared-products.title',
      href: '/admin/shared-products',
      isOffered: ({ store, may }) => store?.sharesProducts === true && may(addListings) && may(listSharedProducts),
    },
    { label: 'admin.products.add', href: '/admin/products/new', isOffered: ({ may }) => may(createProduct) },
  ],
  columns: [
    { label: 'admin.products.product', sort: ['name', 'asc'], cell: nameCell },
    { label: 'admin.fields.status', secondary: true, cell: ({ published }) => <ProductStatus published={published} /> },
    { label: 'admin.products.stock', sort: ['stock', 'asc'], secondary: true, cell: stockCell },
    {
      label: 'admin.products.addedOn',
      sort: ['createdAt', 'desc'],
      secondary: true,
      cell: ({ createdAt }, { date }) => <span className="whitespace-nowrap text-muted">{date(createdAt)}</span>,
    },
    { label: 'admin.products.price', sort: ['price', 'asc'], numeric: true, cell: priceCell },
  ],
  filters: [
    {
      name: 'published',
      label: 'admin.fields.status',
      all: 'admin.products.anyStatus',
      choices: ({ t }) => [
        { value: 'true', label: t('admin.products.published') },
        { value: 'false', label: t('admin.products.draft') },
      ],
    },
    {
      name: 'category',
      label: 'admin.products.category',
      all: 'admin.products.anyCategory',
      choices: async () => (await load(getCategoryTree, {})).items.map(categoryChoice),
    },
  ],
  bulkLinks: [
    { label: 'admin.tags.bulk', href: '/admin/product-tags', isOffered: ({ may }) => may(tagProducts) },
    {
      label: 'admin.bulk.prices.title',
      href: '/admin/products/bulk-prices',
      takesAll: true,
      isOffered: ({ may }) => may(repriceProducts),
    },
    {
      label: 'admin.bulk.categories.title',
      href: '/admin/products/bulk-categories',
      takesAll: true,
      isOffered: ({ may }) => may(categoriseProducts),
    },
    {
      label: 'admin.listings.everywhere',
      href: '/admin/listings/everywhere',
      isOffered: mayListEverywhere,
    },
  ],
  setActions: [
    {
      label: 'admin.products.publish',
      question: 'admin.bulk.publishAll',
      done: 'admin.bulk.published',
      operation: publishProducts,
      input: (chosen) => ({ ...selectionOf(chosen), published: true }),
    },
    {
      label: 'admin.products.unpublish',
      question: 'admin.bulk.unpublishAll',
      done: 'admin.bulk.unpublished',
      operation: publishProducts,
      input: (chosen) => ({ ...selectionOf(chosen), published: false }),
    },
  ],
  bulkActions: [
    {
      label: 'admin.form.delete',
      question: { title: 'admin.products.deleteMany', body: 'admin.products.deleteWarning' },
      done: 'admin.products.deleted',
      operation: deleteProduct,
      input: (product) => ({ product }),
    },
  ],
};

function nameCell(product: ProductWithReach, view: View): ReactNode {
  return (
    <span className="flex items-center gap-3">
      <Thumbnail image={product.images.find(({ key }) => key)?.key} />
      <span className="wrap-anywhere">
        {product.name} {product.alsoListedIn.length > 0 && <Badge>{view.t('admin.products.shared')}</Badge>}
        <span className="block font-normal text-xs md:hidden">
          {product.published ? stockCell(product, view) : <ProductStatus published={false} />}
        </span>
      </span>
    </span>
  );
}

function stockCell({ variants }: StaffProduct, { t }: View): ReactNode {
  const counts = variants.flatMap(({ stock }) => stock ?? []);
  const count = counts.reduce((sum, stock) => sum + Math.max(0, stock), 0);
  const isAllTracked = counts.length === variants.length;
  if (count > 0) return t('admin.products.inStock', { count, variants: counts.length });
  if (variants.every(({ isBundle }) => isBundle))
    return <span className="text-muted">{t('admin.bundle.fromParts')}</span>;
  if (isAllTracked) return <span className="text-danger">{t('admin.products.soldOut')}</span>;
  return (
    <span className="text-muted">
      {t(counts.length > 0 ? 'admin.products.partlySoldOut' : 'admin.products.notTracked')}
    </span>
  );
}

function priceCell(product: StaffProduct, { t, money }: View): ReactNode {
  const prices = product.variants.flatMap(({ price }) => price ?? []);
  if (prices.length === 0) return <NoPrice product={product} />;
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)];
  return lowest === highest
    ? money(lowest)
    : t('admin.products.priceRange', { lowest: money(lowest), highest: money(highest) });
}
