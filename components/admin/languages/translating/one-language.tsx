import { Languages } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { addLanguage } from '@/lib/engine/tenancy/languages';

/** For a store that has nothing to translate into. */
export async function OneLanguage(): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <Card flush>
      <EmptyState
        icon={Languages}
        title={t('admin.translations.oneLanguage')}
        body={t('admin.translations.oneLanguageBody')}
      >
        {may(addLanguage) && (
          <Link href="/admin/languages" className={buttonClass({ size: 'small' })}>
            {t('admin.languages.add')}
          </Link>
        )}
      </EmptyState>
    </Card>
  );
}
