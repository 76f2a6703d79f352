import { Plus } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { pressTask } from '@/components/admin/form/task-action';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { labelOf } from '@/components/admin/panels/choices';
import { deliveryAreaChoices } from '@/components/admin/panels/delivery-areas';
import { editPath } from '@/components/admin/sections';
import { Tabs } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { MethodView, ModuleView } from '@/lib/engine/pricing/method-editing';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { FormState } from '@/lib/web/form-state';
import type { MethodKind } from './kinds';
import { moduleOf } from './kinds';
import { MethodBadges } from './method-badges';
import { MethodControls } from './method-controls';

export async function MethodsScreen({ kind }: { kind: MethodKind }): Promise<ReactNode> {
  const { items, modules } = await load(kind.list, {});
  const view = await currentView();
  const { t, may } = view;
  const areas = await deliveryAreaChoices(view);
  const addable = may(kind.create)
    ? modules.filter(({ code, isFixed }) => !isFixed || !items.some(({ module }) => module === code))
    : [];
  const change = ({ code }: MethodView, input: object, done: MessageKey): (() => Promise<FormState>) =>
    pressTask.bind(null, { operation: kind.update.name, input: { code, ...input }, fields: [], done });
  const moveTo = (method: MethodView, position: number): (() => Promise<FormState>) | undefined =>
    items[position] && change(method, { position }, 'admin.methods.moved');

  return (
    <div className="mx-auto max-w-3xl">
      <Tabs tabs={kind.tabs} current={kind.name} />
      <PageHeader title={t(`admin.${kind.name}.title`)} description={t(`admin.${kind.name}.intro`)} />
      {kind.name !== 'order-totals' && !items.some(({ enabled, isReady }) => enabled && isReady) && (
        <Notice tone="danger" className="mb-4">
          {t(`admin.${kind.name}.noneOn`)}
        </Notice>
      )}
      {items.length > 0 && (
        <Card flush className="mb-6">
          <ol className="divide-y divide-line">
            {items.map((method, at) => {
              const module = moduleOf(method, modules);
              return (
                <li
                  key={method.code}
                  className="relative flex flex-wrap items-center gap-x-3 px-4 py-3 hover:bg-surface/60 sm:px-5"
                >
                  <div className="wrap-anywhere min-w-0 flex-1">
                    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                      <Link
                        href={editPath(kind.name, method.code)}
                        prefetch={false}
                        className="font-medium after:absolute after:inset-0"
                      >
                        {method.name}
                      </Link>
                      <MethodBadges method={method} module={module} />
                    </div>
                    <p className="mt-0.5 text-muted text-xs">{summarise(method, module, areas, view)}</p>
                  </div>
                  {may(kind.update) && (
                    <MethodControls
                      name={method.name}
                      isOn={method.enabled}
                      toggle={change(
                        method,
                        { enabled: !method.enabled },
                        `admin.methods.${method.enabled ? 'switchedOff' : 'switchedOn'}`,
                      )}
                      moveUp={moveTo(method, at - 1)}
                      moveDown={moveTo(method, at + 1)}
                    />
                  )}
                </li>
              );
            })}
          </ol>
        </Card>
      )}
      {addable.length > 0 && <ModuleGallery kind={kind} modules={addable} />}
    </div>
  );
}

/** Its amounts, or else what the module does, and where it applies. */
function summarise(method: MethodView, module: ModuleView, areas: Choice[], { t, money }: View): string {
  const amounts = module.fields
    .filter(({ name, kind }) => kind === 'amount' && (method.settings[name] !== 0 || name === 'price'))
    .map(({ name, label }) => `${label} ${money(Number(method.settings[name]))}`);
  const hasTable = module.fields.some(({ kind }) => kind === 'table' || kind === 'zones');
  const area = method.area ? [t('admin.methods.onlyIn', { area: labelOf(areas, method.area) })] : [];
  return [...(amounts.length === 0 || hasTable ? [module.summary] : amounts), ...area].join(' · ');
}

async function ModuleGallery({ kind, modules }: { kind: MethodKind; modules: ModuleView[] }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <section>
      <h2 className="mb-3 font-semibold">{t(`admin.${kind.name}.add`)}</h2>
      <ul className="grid gap-3 sm:grid-cols-2">
        {modules.map((module) => (
          <li
            key={module.code}
            className="relative flex gap-3 rounded-card border border-line bg-page p-4 shadow-xs hover:border-edge"
          >
            <Plus aria-hidden className="mt-0.5 size-4 shrink-0 text-accent" />
            <div>
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <Link
                  href={`/admin/${kind.name}/new?${new URLSearchParams({ module: module.code })}`}
                  prefetch={false}
                  aria-label={t('admin.methods.add', { module: module.title })}
                  className="font-medium after:absolute after:inset-0"
                >
                  {module.title}
                </Link>
                <MethodBadges module={module} />
              </div>
              <p className="mt-0.5 text-muted text-xs">{module.summary}</p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
