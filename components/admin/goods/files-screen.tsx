import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { addProductFile } from '@/lib/engine/catalog/files/save-files';
import { listProductFiles } from '@/lib/engine/catalog/files/staff-files';
import { AwaitedFiles } from './awaited-files';
import { FileRow } from './file-row';
import { AddFiles } from './file-uploads';
import { isSharedLocked, type ProductProps, SharedNotice } from './product-facts';
import { ShippingCard } from './shipping-card';

export async function FilesScreen({ product }: ProductProps): Promise<ReactNode> {
  const [view, { items, awaited }] = await Promise.all([
    currentView(),
    load(listProductFiles, { product: product.slug }),
  ]);
  const { t, may } = view;
  const mayAdd = may(addProductFile) && !isSharedLocked(product, view);
  const isWorking = items.some(({ textNotice }) => textNotice === 'reading') || awaited.some(({ failure }) => !failure);
  return (
    <div className="space-y-4">
      <SharedNotice product={product} />
      {awaited.length > 0 && <AwaitedFiles product={product} files={awaited} />}
      <Card flush title={t('admin.files.title')} description={t('admin.files.intro')}>
        <ul>
          {items.map((file) => (
            <FileRow key={file.id} product={product} file={file} />
          ))}
        </ul>
        {(mayAdd || items.length === 0) && (
          <div className="space-y-3 border-line border-t p-4 sm:p-5">
            {items.length === 0 && <p className="text-muted">{t('admin.files.empty')}</p>}
            {mayAdd && <AddFiles path={`/admin/products/${encodeURIComponent(product.slug)}/files`} />}
          </div>
        )}
      </Card>
      {items.length > 0 && (
        <ShippingCard
          product={product}
          advice={product.shipping === 'none' ? undefined : t('admin.files.stillShips')}
        />
      )}
      {isWorking && <KeepRefreshing />}
    </div>
  );
}
