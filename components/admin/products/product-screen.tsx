import type { ReactNode } from 'react';
import { DeleteButton } from '@/components/admin/form/delete-button';
import { versionOf } from '@/components/admin/form/version';
import { StorefrontLink } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { deleteProduct } from '@/lib/engine/catalog/listings';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { found } from '@/lib/platform/operations/problem';
import { removeProduct } from './product-actions';
import { ProductEditor } from './product-editor';
import { ProductStatus } from './product-status';

/** Without a product, it adds one. */
export async function ProductScreen({ product }: { product?: StaffProduct }): Promise<ReactNode> {
  const [categories, manufacturers] = await Promise.all([
    load(getCategoryTree, {}),
    load(listManufacturers, { limit: 250 }),
  ]);
  const { t, store, may } = await currentView();
  const isOnSale = product?.published && product.variants.some(({ price }) => price !== null);
  return (
    <>
      <PageHeader
        title={product?.name ?? t('admin.products.add')}
        badge={product && <ProductStatus published={product.published} />}
        back={{ href: '/admin/products', label: t('admin.products.title') }}
      >
        {isOnSale && (
          <StorefrontLink href={`/products/${encodeURIComponent(product.slug)}`}>
            {t('admin.form.viewInStore')}
          </StorefrontLink>
        )}
        {product && may(deleteProduct) && (
          <DeleteButton
            name={product.name}
            warning="admin.products.deleteWarning"
            action={removeProduct.bind(null, product.slug)}
          />
        )}
      </PageHeader>
      <ProductEditor
        key={product && versionOf(product)}
        product={product}
        categories={categories.items}
        manufacturers={manufacturers.items.map(({ name }) => name)}
        currency={found(store).currency}
        limits={productLimits}
        isLocked={product !== undefined && !may(updateProduct)}
      />
    </>
  );
}
