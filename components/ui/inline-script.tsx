'use client';

import { HeadManagerContext } from 'next/dist/shared/lib/head-manager-context.shared-runtime';
import { type ReactNode, use } from 'react';

/**
 * Runs where it stands, while the page is being read. Never for a user's text. A cached page cannot ask the request for
 * its nonce, so this takes it from where `next/script` does.
 */
export function InlineScript({ children }: { children: string }): ReactNode {
  return (
    <script nonce={use(HeadManagerContext).nonce} suppressHydrationWarning>
      {children}
    </script>
  );
}
