import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import { Table } from '@/components/admin/list/table';
import { load, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import type { EndpointView } from '@/lib/engine/integrations/webhooks/endpoints';
import { mayRead } from '@/lib/engine/integrations/webhooks/rights';
import { deliveryListOf } from './delivery-list';
import { endpointCards } from './endpoint-cards';
import { type Hub, hubs } from './hubs';
import { addEndpoint, replaceEndpointSecret } from './secret-actions';
import { NewEndpointForm, ReplaceSecretForm } from './secret-forms';
import { OutboundNotice } from './webhook-parts';

const LATEST_DELIVERIES = 5;

interface EndpointProps {
  hub: Hub;
  endpoint: EndpointView;
}

export async function NewEndpointScreen({ hub }: { hub: Hub }): Promise<ReactNode> {
  await requireAdmission(hubs[hub].create);
  const view = await currentView();
  const { t } = view;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.webhooks.add')} back={{ href: `/admin/${hub}`, label: t(`admin.${hub}.title`) }} />
      <OutboundNotice />
      <NewEndpointForm cards={endpointCards(hub, view)} make={addEndpoint.bind(null, hub)} />
    </div>
  );
}

export function EndpointActions({ hub, endpoint: { id, isOn, failed } }: EndpointProps): ReactNode {
  const { test, resendFailed, log } = hubs[hub];
  if (!isOn) return null;
  return (
    <>
      <TaskButton operation={test} input={{ id }} label="admin.webhooks.sendTest" next={`/admin/${log}/{id}`} />
      {failed > 0 && (
        <TaskButton
          operation={resendFailed}
          input={{ id }}
          label="admin.webhooks.resendFailed"
          done="admin.webhooks.resentFailed"
        />
      )}
    </>
  );
}

export async function LatestDeliveriesCard({ hub, endpoint }: EndpointProps): Promise<ReactNode> {
  const { t, may } = await currentView();
  const { listDeliveries, log } = hubs[hub];
  if (!may(listDeliveries)) return null;
  const { items } = await load(listDeliveries, { endpointId: endpoint.id, limit: LATEST_DELIVERIES });
  const title = t('admin.webhooks.latest');
  if (items.length === 0) return <Card title={title}>{t('admin.webhooks.noDeliveries')}</Card>;
  const list = deliveryListOf(hub);
  const all = (
    <Link href={`/admin/${log}?endpointId=${endpoint.id}`} className={`${linkClass} whitespace-nowrap`}>
      {t('admin.webhooks.allDeliveries')}
    </Link>
  );
  const columns = list.columns.filter(({ label }) => label !== 'admin.webhooks.endpoint');
  const counts = t('admin.webhooks.counts', { waiting: endpoint.waiting, failed: endpoint.failed });
  return (
    <Card flush title={title} description={counts} action={all}>
      <Table table={{ ...list, columns }} rows={items} />
    </Card>
  );
}

export async function SecretCard({ hub, endpoint }: EndpointProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may, dateTime } = view;
  const { id, events, formerSecretUntil } = endpoint;
  if (!may(hubs[hub].replaceSecret) || !events.every((type) => mayRead(view, type))) return null;
  const description = formerSecretUntil
    ? t('admin.webhooks.overlapsUntil', { time: dateTime(formerSecretUntil) })
    : t('admin.webhooks.replaceIntro');
  return (
    <Card title={t('admin.webhooks.secretTitle')} description={description}>
      <ReplaceSecretForm make={replaceEndpointSecret.bind(null, hub, id)} />
    </Card>
  );
}
