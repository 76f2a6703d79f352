import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import type { Column } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { operationLabel } from '@/components/admin/operation-label';
import { PageHeader } from '@/components/admin/page-header';
import { whoDidIt } from '@/components/admin/panels/audit';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { AuditRecord } from '@/lib/engine/reports/audit-log';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { type Change, changesBetween, viewForRecord } from './changes';
import { RefusalBadge } from './refusal-badge';

export async function RecordScreen({
  record,
  log,
}: {
  record: AuditRecord;
  log: 'audit' | 'mall-audit';
}): Promise<ReactNode> {
  const view = viewForRecord(await currentView(), [record.detail?.after, record.detail?.before]);
  const { t, dateTime, timeZone } = view;
  const { detail } = record;
  // All that such an operation gives back is a job that has yet to run.
  const startsJob = registeredOperations().some(({ name, status }) => name === record.operation && status === 202);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={operationLabel(record.operation, t)}
        description={record.subject}
        badge={<RefusalBadge refusal={record.refusal} t={t} />}
        back={{ href: `/admin/${log}`, label: t(`admin.${log}.title`) }}
      />
      <div className="space-y-4">
        <Card>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.audit.who')}>{whoDidIt(record, t)}</Fact>
            <Fact label={t('admin.audit.when')}>
              {t('admin.orders.placedAt', {
                time: dateTime(record.createdAt),
                timeZone: timeZone.replaceAll('_', ' '),
              })}
            </Fact>
            {record.address && <Fact label={t('admin.audit.address')}>{record.address}</Fact>}
          </dl>
        </Card>
        {!detail && record.kind !== 'signIn' && <Notice className="bg-page!">{t('admin.audit.summaryOnly')}</Notice>}
        {detail && record.kind !== 'read' && !startsJob && (
          <ChangesCard
            title={t('admin.audit.changes')}
            changes={changesBetween(detail.before, detail.after, view)}
            hasBefore={detail.before !== undefined}
          />
        )}
        {detail && (
          <ChangesCard
            title={t('admin.audit.input')}
            changes={changesBetween({}, detail.input, view)}
            hasBefore={false}
          />
        )}
      </div>
    </div>
  );
}

function ChangesCard({
  title,
  changes,
  hasBefore,
}: {
  title: string;
  changes: Change[];
  hasBefore: boolean;
}): ReactNode {
  if (changes.length === 0) return null;
  const columnOf = (part: keyof Change, label: MessageKey): Column<Change> => ({
    label,
    cell: (change) => (
      <span className={clsx('wrap-anywhere', part === 'field' && 'text-muted')}>{change[part] || '–'}</span>
    ),
  });
  const values = hasBefore
    ? [columnOf('before', 'admin.audit.before'), columnOf('after', 'admin.audit.after')]
    : [columnOf('after', 'admin.audit.value')];
  const keyOf = ({ field }: Change): string => field;
  return (
    <Card flush title={title}>
      <Table
        table={{ keyOf, nameOf: keyOf, columns: [columnOf('field', 'admin.audit.field'), ...values] }}
        rows={changes}
      />
    </Card>
  );
}
