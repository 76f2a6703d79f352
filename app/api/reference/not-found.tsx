import type { ReactNode } from 'react';
import { headingClass } from '@/components/reference/parts';
import { buttonClass } from '@/components/ui/button-class';
import { REFERENCE_PATH } from '@/lib/web/api/addresses';
import { visitorWording } from '@/lib/web/mall-wording';

export default async function ReferenceNotFound(): Promise<ReactNode> {
  const { t } = await visitorWording();
  return (
    <main className="space-y-6 px-4 py-24 text-center">
      <h1 className={headingClass}>{t('apiReference.notFound')}</h1>
      <a href={REFERENCE_PATH} className={buttonClass()}>
        {t('apiReference.title')}
      </a>
    </main>
  );
}
