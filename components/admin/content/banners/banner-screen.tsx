import type { ReactNode } from 'react';
import { loadLinkChoices } from '@/components/admin/content/links/link-choices';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import type { StaffBanner } from '@/lib/engine/content/banners/read-banners';
import { deleteBanner, updateBanner } from '@/lib/engine/content/banners/save-banner';
import { BannerEditor } from './banner-editor';
import { bannerFields } from './banner-fields';
import { bannerState } from './banner-list';

/** Without a `banner`, it adds one, at first for `segmentId`. */
export async function BannerScreen({
  banner,
  segmentId,
}: {
  banner?: StaffBanner;
  segmentId?: string;
}): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const [fields, choices] = await Promise.all([bannerFields(view, banner ?? { segmentId }), loadLinkChoices()]);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={banner?.title ?? t('admin.banners.add')}
        badge={banner && bannerState(banner, view)}
        back={{ href: '/admin/banners', label: t('admin.banners.title') }}
      >
        {banner && (
          <TaskButton
            operation={deleteBanner}
            input={{ id: banner.id }}
            label="admin.form.delete"
            question={{
              title: t('admin.form.deleteTitle', { name: banner.title }),
              body: t('admin.banners.deleteWarning'),
            }}
            done="admin.form.deleted"
            next="/admin/banners"
          />
        )}
      </PageHeader>
      <BannerEditor
        key={versionOf(banner ?? null)}
        {...{ banner, fields, choices }}
        isLocked={banner !== undefined && !may(updateBanner)}
      />
    </div>
  );
}
