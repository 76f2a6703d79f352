import type { ReactNode } from 'react';
import { PanelButtons } from '@/components/admin/custom-panels/panel-buttons';
import { StorefrontLink } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { TabLinks } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { decodeSegment } from '@/lib/web/request';
import { isPublishedGroup } from './group';
import { ProductStatus } from './product-status';
import { productTabs } from './product-tabs';
import { SaleNotices } from './sale-notices';

export interface ProductPageProps {
  params: Promise<{ slug: string }>;
}

export async function loadProduct({ params }: ProductPageProps): Promise<ProductWithReach> {
  return load(getStaffProduct, { product: decodeSegment((await params).slug) });
}

interface ProductFrameProps {
  product: ProductWithReach;
  tab: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** The heading and tabs that all of a product's screens share. */
export async function ProductFrame({ product, tab, actions, children }: ProductFrameProps): Promise<ReactNode> {
  const { t, may } = await currentView();
  const path = `/products/${encodeURIComponent(product.slug)}`;
  const isPriced = product.variants.some(({ price }) => price !== null);
  const isGroup = await isPublishedGroup(product);
  const isOnSale = isGroup || (product.published && isPriced);
  return (
    <>
      <PageHeader
        title={product.name}
        badge={<ProductStatus published={product.published} />}
        back={{ href: '/admin/products', label: t('admin.products.title') }}
      >
        {isOnSale && <StorefrontLink href={path}>{t('admin.form.viewInStore')}</StorefrontLink>}
        <PanelButtons place="products" row={product.slug} />
        {actions}
      </PageHeader>
      <TabLinks
        links={productTabs
          .filter(({ operation }) => may(operation))
          .map((other) => ({
            href: `/admin${path}/${other.path}`,
            label: t(other.label),
            isCurrent: other.path === tab,
          }))}
      />
      {tab === 'edit' && <SaleNotices slug={product.slug} isGroup={isGroup} />}
      {children}
    </>
  );
}
