'use client';

import { CircleCheck, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { setCookieInBrowser } from '@/lib/web/host-cookies';
import { CONFIRMATION_COOKIE } from './confirmation-cookie';

const SHOWN_MS = 6000;

export function Toast({ message }: { message: string }): ReactNode {
  const t = useTranslations('admin.shell');
  const [isShown, setShown] = useState(true);
  useEffect(() => {
    setCookieInBrowser(CONFIRMATION_COOKIE, '', 0);
    const timer = setTimeout(() => setShown(false), SHOWN_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isShown) return null;
  return (
    <div className="pointer-events-auto flex items-center gap-2.5 rounded-card bg-ink py-1 ps-3.5 pe-1 font-medium text-page shadow-lg">
      <CircleCheck aria-hidden className="size-4 shrink-0" />
      {message}
      <IconButton label={t('dismiss')} icon={X} onClick={() => setShown(false)} />
    </div>
  );
}
