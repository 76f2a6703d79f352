import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { createMailing } from '@/lib/engine/marketing/mailings/save-mailing';

/** For the screen of whatever a mailing can go to. */
export async function WriteLink(to: { audience: MailingView['audience']; target: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(createMailing)) return null;
  return (
    <Link
      href={`/admin/mailings/new?${new URLSearchParams({ ...to })}`}
      className={buttonClass({ tone: 'secondary', size: 'small' })}
    >
      {t('admin.mailings.write')}
    </Link>
  );
}
