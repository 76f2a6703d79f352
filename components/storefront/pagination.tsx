import { ChevronLeft, ChevronRight } from 'lucide-react';
import { notFound } from 'next/navigation';
import { Fragment, type ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';
import { buttonClass } from '@/components/ui/button-class';
import { PAGE_SIZE, type Page } from '@/lib/platform/operations/paging';
import { withQuery } from './addresses';
import { currentShop } from './shop';
import { iconButton } from './styles';

/** An empty list has a first page, and no list has one past its last. */
export function existingPage<List extends Page<unknown>>(list: List, page: number): List {
  if (page > 1 && list.items.length === 0) notFound();
  return list;
}

interface PaginationProps {
  page: number;
  total: number;
  /** It may have a query of its own. */
  path: string;
  /** What every page's address keeps. */
  query?: Record<string, string | undefined>;
}

export async function Pagination({ page, total, path, query }: PaginationProps): Promise<ReactNode> {
  const last = Math.ceil(total / PAGE_SIZE);
  if (last <= 1) return null;
  const { t } = await currentShop();
  const first = withQuery(path, query ?? {});
  const href = (to: number): string => (to > 1 ? `${first}${first.includes('?') ? '&' : '?'}page=${to}` : first);
  const shown = [...new Set([1, page - 1, page, page + 1, last])].filter((to) => to >= 1 && to <= last);
  return (
    <nav
      aria-label={t('storefront.catalog.pages')}
      className="mt-14 flex flex-wrap items-center justify-center sm:gap-1"
    >
      {page > 1 && (
        <ShopLink href={href(page - 1)} rel="prev" aria-label={t('storefront.catalog.previous')} className={iconButton}>
          <ChevronLeft aria-hidden className="size-4 rtl:rotate-180" />
        </ShopLink>
      )}
      {shown.map((to) => (
        <Fragment key={to}>
          {to > 1 && !shown.includes(to - 1) && <span aria-hidden>…</span>}
          <ShopLink
            href={href(to)}
            aria-label={t('storefront.catalog.page', { page: to })}
            aria-current={to === page ? 'page' : undefined}
            className={buttonClass({
              tone: to === page ? 'primary' : 'quiet',
              size: 'small',
              className: 'h-10 min-w-10',
            })}
          >
            {to}
          </ShopLink>
        </Fragment>
      ))}
      {page < last && (
        <ShopLink href={href(page + 1)} rel="next" aria-label={t('storefront.catalog.next')} className={iconButton}>
          <ChevronRight aria-hidden className="size-4 rtl:rotate-180" />
        </ShopLink>
      )}
    </nav>
  );
}
