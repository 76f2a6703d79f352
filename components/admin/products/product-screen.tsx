import Link from 'next/link';
import type { ReactNode } from 'react';
import { describeFields, rulesOf, staffFieldsOf } from '@/components/admin/custom-fields/described';
import { DeleteButton } from '@/components/admin/form/delete-button';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { deleteProduct } from '@/lib/engine/catalog/listings';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';
import { listStock } from '@/lib/engine/catalog/staff-stock';
import { uploadImage } from '@/lib/engine/catalog/upload-image';
import { duplicateProduct } from '@/lib/engine/mall/duplicate-product';
import { getTaxClasses } from '@/lib/engine/tax/classes';
import { found } from '@/lib/platform/operations/problem';
import { openedNow } from './conflict';
import { mayListEverywhere } from './may-list-everywhere';
import { removeProduct } from './product-actions';
import { ProductEditor } from './product-editor';
import { ProductFrame } from './product-frame';

/** Each variant has a ledger of its own, so several are offered as a list. */
function ledgerPathOf({ name, variants }: ProductWithReach): string | undefined {
  const [first, ...others] = variants.filter(({ stock }) => stock !== null);
  if (others.length > 0) return `/admin/stock?${new URLSearchParams({ q: name.slice(0, 100) })}`;
  return first && `/admin/stock/${first.id}`;
}

/** Without a product, it adds one. */
export async function ProductScreen({ product }: { product?: ProductWithReach }): Promise<ReactNode> {
  const view = await currentView();
  const { t, store, may, holds, language } = view;
  const [categories, taxClasses, manufacturers] = await Promise.all([
    load(getCategoryTree, {}),
    load(getTaxClasses, {}),
    may(listManufacturers) ? load(listManufacturers, { limit: 250 }) : { items: [] },
  ]);
  const siblings = product?.alsoListedIn.map(({ name }) => name) ?? [];
  const isSharedLocked = siblings.length > 0 && !holds('editSharedProducts');
  const editor = (
    <ProductEditor
      key={product && versionOf(product)}
      product={product}
      opened={product && openedNow(product)}
      categories={categories.items}
      manufacturers={manufacturers.items.map(({ name }) => name)}
      taxClasses={taxClasses.items.map(({ code, name }) => ({ value: code, label: name }))}
      currency={found(store).currency}
      storeReorderLevel={found(store).reorderLevel}
      limits={productLimits}
      rules={rulesOf(view, 'product')}
      customFields={describeFields(await staffFieldsOf('product'), product?.customFields)}
      mayUpload={may(uploadImage)}
      isSharedLocked={isSharedLocked}
      isLocked={product !== undefined && !may(updateProduct)}
    />
  );
  if (!product) {
    return (
      <>
        <PageHeader
          title={t('admin.products.add')}
          back={{ href: '/admin/products', label: t('admin.products.title') }}
        />
        {editor}
      </>
    );
  }
  const ledgerPath = ledgerPathOf(product);
  const actions = (
    <>
      {ledgerPath && may(listStock) && (
        <Link href={ledgerPath} prefetch={false} className={buttonClass({ tone: 'secondary', size: 'small' })}>
          {t('admin.stock.ledger')}
        </Link>
      )}
      {mayListEverywhere(view) && (
        <Link
          href={`/admin/listings/everywhere?key=${encodeURIComponent(product.slug)}`}
          className={buttonClass({ tone: 'secondary', size: 'small' })}
        >
          {t('admin.listings.everywhere')}
        </Link>
      )}
      <TaskButton
        operation={duplicateProduct}
        input={{ product: product.slug }}
        label="admin.products.duplicate"
        done="admin.products.duplicated"
        next="/admin/products/{slug}/edit"
      />
      {may(deleteProduct) && (
        <DeleteButton
          name={product.name}
          warning={siblings.length > 0 ? 'admin.products.unlistWarning' : 'admin.products.deleteWarning'}
          action={removeProduct.bind(null, product.slug)}
        />
      )}
    </>
  );
  return (
    <ProductFrame product={product} tab="edit" actions={actions}>
      {siblings.length > 0 && (
        <Notice className="mb-4 bg-page!">
          <p className="font-medium">
            {t('admin.products.alsoIn', { stores: new Intl.ListFormat(language).format(siblings) })}
          </p>
          <p className="mt-0.5 text-muted">
            {t(isSharedLocked ? 'admin.products.sharedLocked' : 'admin.products.sharedReach', {
              count: siblings.length,
            })}
          </p>
        </Notice>
      )}
      {editor}
    </ProductFrame>
  );
}
