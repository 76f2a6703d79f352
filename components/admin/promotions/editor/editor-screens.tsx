import type { ReactNode } from 'react';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { PromotionFrame } from '@/components/admin/promotions/promotion-frame';
import { currentView } from '@/components/admin/view';
import type { PromotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import { createPromotion, deletePromotion, updatePromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { loadRuleLists } from './load-rule-lists';
import { PromotionEditor } from './promotion-editor';
import { promotionFields, promotionKinds } from './promotion-fields';
import { savePromotion } from './save-action';

export async function NewPromotionScreen(): Promise<ReactNode> {
  await requireAdmission(createPromotion);
  const { t } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.promotions.add')}
        back={{ href: '/admin/promotions', label: t('admin.promotions.title') }}
      />
      <Editor />
    </div>
  );
}

export async function EditPromotionScreen({ promotion }: { promotion: PromotionView }): Promise<ReactNode> {
  const { t } = await currentView();
  const remove = (
    <TaskButton
      operation={deletePromotion}
      input={{ id: promotion.id }}
      label="admin.form.delete"
      question={{
        title: t('admin.form.deleteTitle', { name: promotion.name }),
        body: t('admin.promotions.deleteBody'),
      }}
      done="admin.form.deleted"
      next="/admin/promotions"
    />
  );
  return (
    <PromotionFrame promotion={promotion} tab="details" actions={remove}>
      <Editor promotion={promotion} />
    </PromotionFrame>
  );
}

async function Editor({ promotion }: { promotion?: PromotionView }): Promise<ReactNode> {
  const view = await currentView();
  const [kinds, rules] = await Promise.all([promotionKinds(view, promotion), loadRuleLists(view, promotion)]);
  const form = { kinds, rules, fields: promotionFields(view, promotion), module: promotion?.module ?? kinds[0]?.code };
  return (
    <PromotionEditor
      key={versionOf(form)}
      {...form}
      action={savePromotion.bind(null, promotion?.id ?? null)}
      isLocked={!view.may(promotion ? updatePromotion : createPromotion)}
    />
  );
}
