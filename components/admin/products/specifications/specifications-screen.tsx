import { ListChecks } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { versionOf } from '@/components/admin/form/version';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { openedNow } from '@/components/admin/products/conflict';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { createAttribute } from '@/lib/engine/catalog/specifications/attributes';
import { getSpecifications, updateSpecifications } from '@/lib/engine/catalog/specifications/product-values';
import { underHeadings } from '@/lib/engine/catalog/specifications/views';
import { SpecificationsForm } from './specifications-form';

export async function SpecificationsScreen(props: ProductPageProps): Promise<ReactNode> {
  const { t, may, holds } = await currentView();
  const product = await loadProduct(props);
  const { items, versionId } = await load(getSpecifications, { product: product.slug });
  const isShared = product.alsoListedIn.length > 0;
  const isSharedLocked = isShared && !holds('editSharedProducts');
  const addLink = (className: string): ReactNode =>
    may(createAttribute) && (
      <Link href="/admin/attributes/new" className={className}>
        {t('admin.attributes.add')}
      </Link>
    );
  return (
    <ProductFrame product={product} tab="specifications">
      {items.length === 0 ? (
        <Card>
          <EmptyState icon={ListChecks} title={t('admin.attributes.emptyTitle')} body={t('admin.attributes.emptyBody')}>
            {addLink(buttonClass({ size: 'small' }))}
          </EmptyState>
        </Card>
      ) : (
        <>
          <p className="mb-4 text-muted">
            {t('admin.specifications.help')}{' '}
            {isShared && t(isSharedLocked ? 'admin.specifications.sharedLocked' : 'admin.specifications.shared')}{' '}
            {addLink(linkClass)}
          </p>
          <SpecificationsForm
            key={versionOf(items)}
            opened={openedNow({ ...product, versionId })}
            groups={underHeadings(items)}
            isLocked={isSharedLocked || !may(updateSpecifications)}
          />
        </>
      )}
    </ProductFrame>
  );
}
