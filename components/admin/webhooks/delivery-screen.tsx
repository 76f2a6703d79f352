import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView, type View } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { OpenDelivery } from '@/lib/engine/integrations/webhooks/deliveries';
import { environment } from '@/lib/platform/config/environment';
import { type Hub, hubs } from './hubs';
import { DeliveryBadge, eventName, OutboundNotice, outcomeOf } from './webhook-parts';

/** The page follows a delivery whose next try is this near. */
const SOON_MS = 60_000;

const codeClass = 'wrap-anywhere whitespace-pre-wrap rounded-control bg-surface p-3 font-mono text-xs';

export async function DeliveryScreen({ hub, id }: { hub: Hub; id: string }): Promise<ReactNode> {
  const { getDelivery, resend, log } = hubs[hub];
  const delivery = await load(getDelivery, { id });
  const view = await currentView();
  const { t, dateTime } = view;
  const { type, label, endpoint, status, payload, nextTryAt, createdAt } = delivery;
  const canSend = endpoint.isOn && environment().GALLERIA_OUTBOUND;
  const sentTo = t('admin.webhooks.sentTo', { endpoint: endpoint.name, time: dateTime(createdAt) });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={eventName(type, view)}
        description={[label, sentTo].filter(Boolean).join(' · ')}
        badge={<DeliveryBadge delivery={delivery} view={view} />}
        back={{ href: `/admin/${log}`, label: t(`admin.${log}.title`) }}
      >
        {canSend && payload !== null && (
          <TaskButton
            operation={resend}
            input={{ id }}
            label={status === 'waiting' ? 'admin.webhooks.tryNow' : 'admin.webhooks.resend'}
            done="admin.webhooks.queued"
          />
        )}
      </PageHeader>
      <OutboundNotice />
      {nextTryAt && !endpoint.isOn && <Notice className="mb-4">{t('refusals.endpointOff')}</Notice>}
      {nextTryAt && canSend && <NextTry at={nextTryAt} view={view} />}
      <div className="space-y-4">
        <TriesCard tries={delivery.tries} view={view} />
        <Card title={t('admin.webhooks.payload')} description={t('admin.webhooks.sentWithId', { id })}>
          {payload === null ? (
            t('refusals.deliveryErased')
          ) : (
            <pre dir="ltr" className={codeClass}>
              {JSON.stringify(JSON.parse(payload), null, 2)}
            </pre>
          )}
        </Card>
      </div>
    </div>
  );
}

function NextTry({ at, view: { t, dateTime } }: { at: string; view: View }): ReactNode {
  const isSoon = Date.parse(at) - Date.now() < SOON_MS;
  return (
    <Notice className="mb-4 bg-page!">
      {isSoon ? t('admin.webhooks.nextTrySoon') : t('admin.webhooks.nextTry', { time: dateTime(at) })}
      {isSoon && <KeepRefreshing />}
    </Notice>
  );
}

function TriesCard({ tries, view }: { tries: OpenDelivery['tries']; view: View }): ReactNode {
  const { t, language, timeZone } = view;
  const times = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'medium', timeZone });
  if (tries.length === 0) return <Card title={t('admin.webhooks.tries')}>{t('admin.webhooks.noTries')}</Card>;
  return (
    <Card flush title={t('admin.webhooks.tries')}>
      <ol>
        {tries.map((tried) => (
          <li key={tried.at} className="space-y-2 border-line border-t px-4 py-3 sm:px-5">
            <p className="flex flex-wrap justify-between gap-x-4">
              <span className="font-medium">{outcomeOf(tried, view)}</span>
              <span className="text-muted">
                {t('admin.webhooks.took', { time: times.format(new Date(tried.at)), milliseconds: tried.milliseconds })}
              </span>
            </p>
            {tried.answer && (
              <pre dir="ltr" className={codeClass}>
                {tried.answer}
              </pre>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
