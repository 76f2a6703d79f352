import type { ReactNode } from 'react';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { aboutThemes } from '@/components/storefront/themes/about-themes';
import { getLook, updateLook } from '@/lib/engine/content/look';
import { themeTokens } from '@/lib/engine/tenancy/theme';
import { found } from '@/lib/platform/operations/problem';
import { formatView } from '@/lib/web/shop-view';
import { LookEditor } from './look-editor';

export async function LookScreen(): Promise<ReactNode> {
  const saved = await load(getLook, {});
  const view = await currentView();
  const { t, may, store } = view;
  const { slug, language, currency } = found(store);
  return (
    <>
      <PageHeader title={t('admin.look.title')} description={t('admin.look.intro')} />
      <LookEditor
        key={versionOf(saved)}
        saved={saved}
        themes={await aboutThemes(view)}
        fonts={themeTokens.shape.bodyFont.options}
        corners={themeTokens.shape.corners.options}
        previewPath={`/admin/preview/${slug}/${formatView({ language, currency })}`}
        isLocked={!may(updateLook)}
      />
    </>
  );
}
