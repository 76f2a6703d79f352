import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { visitorWording } from '@/lib/web/mall-wording';

export async function MallFrame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { t } = await visitorWording();
  return (
    <div className="mx-auto max-w-7xl px-5 sm:px-8">
      <header className="flex items-center justify-between py-5">
        <a href={mallUrl()} className="flex items-center gap-2.5 font-heading font-semibold text-xl tracking-tight">
          <img src="/favicon.svg" alt="" width={32} height={32} />
          {t('mall.name')}
        </a>
        <a href={`${mallUrl()}/admin`} className={buttonClass({ tone: 'secondary' })}>
          {t('mall.admin')}
        </a>
      </header>
      <main className="pb-20">{children}</main>
    </div>
  );
}
