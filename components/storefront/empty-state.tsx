import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { sectionTitle } from './styles';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  body: string;
  /** `h1` where this is all that the page says. */
  heading?: 'h1' | 'h2';
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, body, heading: Heading = 'h2', children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto max-w-lg px-4 pt-16 text-center sm:pt-20">
      <span className="mx-auto mb-6 flex size-16 items-center justify-center rounded-full bg-surface">
        <Icon aria-hidden strokeWidth={1.5} className="size-7 text-accent" />
      </span>
      <Heading className={sectionTitle}>{title}</Heading>
      <p className="mt-3 text-pretty text-muted">{body}</p>
      {children && <div className="mt-8">{children}</div>}
    </div>
  );
}
