import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  body: string;
  /** Set when this is all that the page shows. */
  isPage?: boolean;
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, body, isPage, children }: EmptyStateProps): ReactNode {
  const Heading = isPage ? 'h1' : 'h2';
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-14 text-center">
      {isPage && <title>{title}</title>}
      <span className="grid size-11 place-items-center rounded-full bg-ink/5 text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <Heading className="mt-4 font-semibold text-base">{title}</Heading>
      <p className="wrap-anywhere mt-1 text-balance text-muted">{body}</p>
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
