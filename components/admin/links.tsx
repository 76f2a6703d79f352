import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';

export const linkClass = 'font-medium text-accent underline-offset-2 hover:underline';

export function StorefrontLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noopener" className={buttonClass({ tone: 'secondary', size: 'small' })}>
      <ExternalLink aria-hidden className="size-3.5" />
      {children}
    </a>
  );
}
