import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { Operation } from '@/lib/platform/operations/define';

/** From a list to the screen that puts its rows in order. */
export async function OrderLink({ href, operation }: { href: string; operation: Operation }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(operation)) return null;
  return (
    <Link href={href} className={buttonClass({ tone: 'secondary', size: 'small' })}>
      {t('admin.order.link')}
    </Link>
  );
}
