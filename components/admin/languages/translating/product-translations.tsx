import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { load, requireAdmission } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { productTexts } from '@/lib/engine/mall/translations/kinds';
import { getTranslation } from '@/lib/engine/mall/translations/translations';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { found } from '@/lib/platform/operations/problem';
import { EntryForm } from './entry-form';
import { lockOf } from './lock-of';
import { OneLanguage } from './one-language';

export async function ProductTranslations({ productId }: { productId: string }): Promise<ReactNode> {
  await requireAdmission(getTranslation);
  const view = await currentView();
  const { language: from, furtherLanguages } = found(view.store);
  if (furtherLanguages.length === 0) return <OneLanguage />;
  const kind = productTexts.code;
  const cards = furtherLanguages.map(async (language) => {
    const entry = await load(getTranslation, { kind, key: productId, language });
    return (
      <Card
        key={language}
        title={nameOfLanguage(language, view.language)}
        description={view.t('admin.translations.fallback')}
      >
        <EntryForm {...{ kind, entry, from, language }} lock={lockOf(view, productTexts, entry)} />
      </Card>
    );
  });
  return <div className="space-y-4">{await Promise.all(cards)}</div>;
}
