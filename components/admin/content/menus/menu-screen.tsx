import type { ReactNode } from 'react';
import { loadLinkChoices } from '@/components/admin/content/links/link-choices';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { TabLinks } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { type MenuName, menuNames } from '@/lib/engine/content/links/kinds';
import { getStaffMenu, updateMenu } from '@/lib/engine/content/menus/staff-menus';
import { MenuEditor } from './menu-editor';

export async function MenuScreen({ menu }: { menu: MenuName }): Promise<ReactNode> {
  const saved = await load(getStaffMenu, { menu });
  const { t, may } = await currentView();
  const tabs = menuNames.map((name) => ({
    href: `/admin/menus?menu=${name}`,
    label: t(`admin.menus.${name}.tab`),
    isCurrent: name === menu,
  }));
  return (
    <div className="mx-auto max-w-4xl">
      <TabLinks links={tabs} />
      <PageHeader title={t(`admin.menus.${menu}.title`)} description={t(`admin.menus.${menu}.intro`)}>
        {!saved.isStandard && (
          <TaskButton
            operation={updateMenu}
            input={{ menu, entries: [] }}
            label="admin.menus.reset"
            question={{ title: t('admin.menus.resetTitle'), body: t('admin.menus.resetBody') }}
            done="admin.form.saved"
          />
        )}
      </PageHeader>
      <MenuEditor key={versionOf(saved)} saved={saved} choices={await loadLinkChoices()} isLocked={!may(updateMenu)} />
    </div>
  );
}
