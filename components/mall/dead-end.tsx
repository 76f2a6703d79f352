import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { visitorWording } from '@/lib/web/mall-wording';

export async function DeadEnd({ reason }: { reason: 'noStore' | 'notFound' | 'unavailable' }): Promise<ReactNode> {
  const { t } = await visitorWording();
  return (
    <div className="mx-auto max-w-xl py-24 text-center">
      <h1 className="text-balance font-heading font-semibold text-3xl tracking-tight">{t(`mall.${reason}.title`)}</h1>
      <p className="mt-3 text-muted">{t(`mall.${reason}.body`)}</p>
      <a href={mallUrl()} className={buttonClass({ size: 'large', className: 'mt-8' })}>
        {t('mall.back')}
      </a>
    </div>
  );
}
