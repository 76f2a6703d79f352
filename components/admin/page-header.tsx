import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface PageHeaderProps {
  /** Of the browser's tab too. */
  title: string;
  description?: string;
  /** The list that this page belongs to. */
  back?: { href: string; label: string };
  badge?: ReactNode;
  /** The page's buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, description, back, badge, children }: PageHeaderProps): ReactNode {
  return (
    <header className="mb-5">
      <title>{title}</title>
      {back && (
        <Link href={back.href} className="-ms-1 mb-1 inline-flex items-center gap-0.5 py-1 text-muted hover:text-ink">
          <ChevronLeft aria-hidden className="size-4 rtl:rotate-180" />
          {back.label}
        </Link>
      )}
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-4 gap-y-3">
        <div className="flex min-w-0 flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="wrap-anywhere font-semibold text-xl tracking-tight">{title}</h1>
          {badge}
        </div>
        {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
      </div>
      {description && <p className="wrap-anywhere mt-1 max-w-2xl text-muted max-sm:mt-2">{description}</p>}
    </header>
  );
}
