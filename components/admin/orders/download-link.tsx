import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';

interface DownloadLinkProps {
  /** An operation's route, such as `/admin/document-export`. */
  path: string;
  className?: string;
  children: ReactNode;
}

/** A plain anchor, since the router would fetch the file once to no purpose. */
export function DownloadLink({ path, className = linkClass, children }: DownloadLinkProps): ReactNode {
  return (
    <a href={`/api/browser${path}`} className={`inline-flex items-center gap-1.5 ${className}`}>
      <Download aria-hidden className="size-3.5 shrink-0" />
      {children}
    </a>
  );
}
