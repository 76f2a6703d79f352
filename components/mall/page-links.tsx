import type { ReactNode } from 'react';
import { withQuery } from '@/components/storefront/addresses';
import { buttonClass } from '@/components/ui/button-class';
import { visitorWording } from '@/lib/web/mall-wording';

interface PageLinksProps {
  page: number;
  hasMore: boolean;
  path: string;
  query?: Record<string, string | undefined>;
}

export async function PageLinks({ page, hasMore, path, query }: PageLinksProps): Promise<ReactNode> {
  const { t } = await visitorWording();
  const link = (target: number, label: string): ReactNode => (
    <a href={withQuery(path, { ...query, page: String(target) })} className={buttonClass({ tone: 'secondary' })}>
      {label}
    </a>
  );
  return (
    <div className="mt-10 flex justify-center gap-3 empty:hidden">
      {page > 1 && link(page - 1, t('mall.earlier'))}
      {hasMore && link(page + 1, t('mall.later'))}
    </div>
  );
}
