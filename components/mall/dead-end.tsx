import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';

export function DeadEnd({ reason }: { reason: 'noStore' | 'notFound' | 'unavailable' }): ReactNode {
  const t = translatorFor(DEFAULT_LANGUAGE);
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
