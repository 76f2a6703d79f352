import type { ReactNode } from 'react';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { StorefrontLink } from '@/components/admin/links';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { pagePath, type StaffPage } from '@/lib/engine/content/pages/read-pages';
import { deletePage, updatePage } from '@/lib/engine/content/pages/save-page';
import { PageEditor } from './page-editor';
import { PageStatus } from './page-status';

/** Without a `page`, it adds one. */
export async function PageScreen({ page }: { page?: StaffPage }): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={page?.title ?? t('admin.pages.add')}
        badge={page && <PageStatus published={page.published} />}
        back={{ href: '/admin/pages', label: t('admin.pages.title') }}
      >
        {page?.published && <StorefrontLink href={pagePath(page.slug)}>{t('admin.form.viewInStore')}</StorefrontLink>}
        {page && !page.isTerms && (
          <TaskButton
            operation={deletePage}
            input={{ page: page.slug }}
            label="admin.form.delete"
            question={{
              title: t('admin.form.deleteTitle', { name: page.title }),
              body: t('admin.pages.deleteWarning'),
            }}
            done="admin.form.deleted"
            next="/admin/pages"
          />
        )}
      </PageHeader>
      <PageEditor key={versionOf(page ?? null)} page={page} isLocked={page !== undefined && !may(updatePage)} />
    </div>
  );
}
