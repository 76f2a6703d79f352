import type { ReactNode } from 'react';
import { loadLinkChoices } from '@/components/admin/content/links/link-choices';
import { loadPicked } from '@/components/admin/form/product-picker/load-picked';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { isPictured, type SectionKind } from '@/lib/engine/content/home/kinds';
import type { StaffSection } from '@/lib/engine/content/home/read-sections';
import { deleteHomeSection, updateHomeSection } from '@/lib/engine/content/home/save-section';
import { SectionEditor } from './section-editor';

/** Without a `section`, it adds one. */
export async function SectionScreen({
  kind,
  section,
}: {
  kind: SectionKind;
  section?: StaffSection;
}): Promise<ReactNode> {
  const [{ t, may }, choices, picked] = await Promise.all([
    currentView(),
    loadLinkChoices(),
    loadPicked(section?.products ?? []),
  ]);
  const name = t(`admin.home-page.kinds.${kind}.name`);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={name}
        description={t(`admin.home-page.kinds.${kind}.purpose`)}
        back={{ href: '/admin/home-page', label: t('admin.home-page.title') }}
      >
        {section && (
          <TaskButton
            operation={deleteHomeSection}
            input={{ id: section.id }}
            label="admin.form.delete"
            question={{
              title: t('admin.form.deleteTitle', { name: section.title || name }),
              body: t('admin.home-page.deleteWarning'),
            }}
            done="admin.form.deleted"
            next="/admin/home-page"
          />
        )}
      </PageHeader>
      <SectionEditor
        key={versionOf(section ?? kind)}
        {...{ kind, section, choices, picked }}
        standardTitle={isPictured(kind) ? undefined : t(`storefront.home.titles.${kind}`)}
        isLocked={section !== undefined && !may(updateHomeSection)}
      />
    </div>
  );
}
