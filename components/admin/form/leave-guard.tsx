'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { ConfirmDialog } from '@/components/admin/confirm-dialog';

/** While it is rendered, following a link, reloading and closing the tab all ask first. */
export function LeaveGuard(): ReactNode {
  const t = useTranslations('admin.form');
  const router = useRouter();
  const [destination, setDestination] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    // The router changes the page without unloading it.
    const holdLink = (event: MouseEvent): void => {
      const link = event.target instanceof Element ? event.target.closest('a') : null;
      const staysHere = event.metaKey || event.ctrlKey || event.shiftKey || link?.target || link?.hash;
      if (!link?.href.startsWith(`${location.origin}/admin`) || staysHere || link.isContentEditable) return;
      event.preventDefault();
      setDestination(link.href);
    };
    document.addEventListener('click', holdLink, { capture: true, signal });
    return () => listening.abort();
  }, []);
  if (!destination) return null;
  return (
    <ConfirmDialog
      title={t('leaveTitle')}
      body={t('leaveBody')}
      confirm={t('leave')}
      onConfirm={() => router.push(destination)}
      onClose={() => setDestination(undefined)}
    />
  );
}
