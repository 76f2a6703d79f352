import type { ReactNode } from 'react';
import { goToAdminOf } from '@/components/admin/shell/session-actions';
import { Button } from '@/components/ui/button';
import { currentTranslator } from '@/lib/web/call';

export async function AdminLink({
  store: { slug, name },
}: {
  store: { slug: string; name: string };
}): Promise<ReactNode> {
  const t = await currentTranslator();
  return (
    <form action={goToAdminOf.bind(null, slug)} className="relative z-10 inline-block">
      <Button type="submit" tone="secondary" size="small" aria-label={t('admin.stores.adminOf', { name })}>
        {t('admin.stores.admin')}
      </Button>
    </form>
  );
}
