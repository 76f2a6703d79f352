import { FileQuestion, Lock } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/admin/empty-state';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { currentTranslator } from '@/lib/web/call';
import { signOutOfAdmin } from './session-actions';

export async function NotFound(): Promise<ReactNode> {
  const t = await currentTranslator();
  return (
    <EmptyState
      isPage
      icon={FileQuestion}
      title={t('admin.shell.notFound.title')}
      body={t('admin.shell.notFound.body')}
    >
      <Link href="/admin" className={buttonClass({ tone: 'secondary' })}>
        {t('admin.shell.home')}
      </Link>
    </EmptyState>
  );
}

export async function NoAccess({ email }: { email: string }): Promise<ReactNode> {
  const t = await currentTranslator();
  return (
    <EmptyState
      isPage
      icon={Lock}
      title={t('admin.shell.noAccess.title')}
      body={t('admin.shell.noAccess.body', { email })}
    >
      <form action={signOutOfAdmin}>
        <Button type="submit" tone="secondary">
          {t('admin.shell.noAccess.switchAccount')}
        </Button>
      </form>
    </EmptyState>
  );
}

export async function NoPanels(): Promise<ReactNode> {
  const t = await currentTranslator();
  return (
    <EmptyState isPage icon={Lock} title={t('admin.shell.noPanels.title')} body={t('admin.shell.noPanels.body')} />
  );
}
