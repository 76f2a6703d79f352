import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { loadAll } from '@/components/admin/load';
import { storeChoices } from '@/components/admin/mall/store-choices';
import { currentView } from '@/components/admin/view';
import type { ProviderView } from '@/lib/engine/access/providers/read-providers';
import { addRoleRule, deleteRoleRule } from '@/lib/engine/access/providers/role-rules';
import { listRoles } from '@/lib/engine/access/roles';

export async function RulesCard({ provider }: { provider: ProviderView }): Promise<ReactNode> {
  const { t } = await currentView();
  const { id, rules, roleClaim: claim, offeredAt } = provider;
  const choose = { value: '', label: t('admin.single-sign-on.choose') };
  const stores = await storeChoices(
    ({ slug }) => offeredAt === 'everywhere' || provider.stores.some((store) => store.slug === slug),
  );
  const roles = (await loadAll(listRoles)).map(({ code, name }) => ({ value: code, label: name }));
  return (
    <Card
      flush
      title={t('admin.single-sign-on.rules')}
      description={t(rules.length > 0 ? 'admin.single-sign-on.rulesIntro' : 'admin.single-sign-on.noRules', { claim })}
    >
      {rules.map(({ id: ruleId, value, store, role, holders }) => (
        <div key={ruleId} className="flex min-h-14 items-center gap-2 border-line border-t px-4 py-2 sm:px-5">
          <p className="wrap-anywhere grow font-medium">
            {t('admin.single-sign-on.rule', { value, role: role.name, store: store.name })}
            <span className="block font-normal text-muted text-xs">
              {t('admin.single-sign-on.holders', { count: holders })}
            </span>
          </p>
          <TaskButton
            operation={deleteRoleRule}
            input={{ id, ruleId }}
            label="admin.single-sign-on.removeRule"
            question={{
              title: t('admin.single-sign-on.removeRuleTitle', { value }),
              body: t('admin.single-sign-on.removeRuleBody'),
            }}
            done="admin.form.deleted"
          />
        </div>
      ))}
      <div className="border-line border-t p-4 sm:px-5">
        <TaskForm
          version={rules}
          operation={addRoleRule}
          input={{ id }}
          fields={[
            {
              name: 'value',
              label: 'admin.single-sign-on.value',
              hint: 'admin.single-sign-on.valueHint',
              values: { claim },
            },
            {
              name: 'role',
              kind: 'select',
              choices: [choose, ...roles],
              label: 'admin.single-sign-on.role',
              half: true,
            },
            { name: 'store', kind: 'select', choices: [choose, ...stores], label: 'admin.stores.store', half: true },
          ]}
          label="admin.single-sign-on.addRule"
          done="admin.single-sign-on.ruleAdded"
        />
      </div>
    </Card>
  );
}
