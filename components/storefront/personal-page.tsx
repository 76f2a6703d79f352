import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { MessageKey, MessageValues } from '@/lib/platform/i18n/messages';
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

export async function unlistedMetadata(title: MessageKey, values?: MessageValues): Promise<Metadata> {
  const { t, profile } = await currentShop();
  return { title: `${t(title, values)} · ${profile.name}`, robots: { index: false } };
}
