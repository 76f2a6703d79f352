import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { RefreshVisitor } from './frame/visitor';
import { currentShop } from './shop';
import { pageBody } from './styles';

/** Around a page that is one shopper's own. Every action that changes a cart ends on such a page. */
export function PersonalPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={pageBody}>
      {children}
      <RefreshVisitor />
    </div>
  );
}

export async function unlistedMetadata(title: MessageKey): Promise<Metadata> {
  return { title: (await currentShop()).t(title), robots: { index: false } };
}
