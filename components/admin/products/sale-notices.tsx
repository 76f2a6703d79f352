import Link from 'next/link';
import type { ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { listProductFiles } from '@/lib/engine/catalog/files/staff-files';

/** Says what decides how a product sells, where that stands on another tab than its details. */
export async function SaleNotices({ slug, isGroup }: { slug: string; isGroup: boolean }): Promise<ReactNode> {
  const { t, may } = await currentView();
  const lacksFiles = may(listProductFiles) && (await load(listProductFiles, { product: slug })).awaited.length > 0;
  if (!isGroup && !lacksFiles) return null;
  const tab = isGroup ? 'related' : 'files';
  return (
    <Notice tone={isGroup ? 'info' : 'danger'} className="mb-4">
      {t(`admin.products.notices.${tab}.text`)}{' '}
      <Link href={`/admin/products/${encodeURIComponent(slug)}/${tab}`} className={linkClass}>
        {t(`admin.products.notices.${tab}.link`)}
      </Link>
    </Notice>
  );
}
