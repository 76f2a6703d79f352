import type { ReactNode } from 'react';
import { requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { promotionTabs } from '@/components/admin/promotions/promotion-list';
import { Tabs } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { explainPrice } from '@/lib/engine/cart/explain-price';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import { trialFields } from './trial-fields';
import { TrialForm } from './trial-form';

export async function WhyScreen(): Promise<ReactNode> {
  await requireAdmission(explainPrice);
  const view = await currentView();
  const { t, may } = view;
  return (
    <>
      <Tabs tabs={promotionTabs} current="why-this-price" />
      <PageHeader title={t('admin.why-this-price.title')} description={t('admin.why-this-price.intro')} />
      <TrialForm fields={await trialFields(view)} mayPickCustomer={may(listCustomers)} />
    </>
  );
}
