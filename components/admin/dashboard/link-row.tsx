import clsx from 'clsx';
import { ChevronRight, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface LinkRowProps {
  href: string;
  icon: LucideIcon;
  title: string;
  body?: string;
  isUrgent?: boolean;
}

/** A row of a flush card. */
export function LinkRow({ href, icon: Icon, title, body, isUrgent }: LinkRowProps): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      className="flex items-center gap-3 border-line border-t px-4 py-2.5 hover:bg-surface/60 sm:px-5"
    >
      <span
        className={clsx(
          'grid size-8 shrink-0 place-items-center rounded-control',
          isUrgent ? 'bg-amber-100 text-amber-900' : 'bg-accent/10 text-accent',
        )}
      >
        <Icon aria-hidden className="size-4" />
      </span>
      <span className="grow">
        <span className="block font-medium">{title}</span>
        {body && <span className="text-muted">{body}</span>}
      </span>
      <ChevronRight aria-hidden className="size-4 shrink-0 text-muted rtl:rotate-180" />
    </Link>
  );
}
