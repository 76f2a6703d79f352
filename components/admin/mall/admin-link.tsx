import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { currentTranslator } from '@/lib/web/call';

export async function AdminLink({
  store: { name, url },
}: {
  store: { name: string; url: string };
}): Promise<ReactNode> {
  const t = await currentTranslator();
  return (
    <a
      href={`${url}/admin`}
      aria-label={t('admin.stores.adminOf', { name })}
      className={buttonClass({ tone: 'secondary', size: 'small' })}
    >
      {t('admin.stores.admin')}
    </a>
  );
}
