import { Badge } from '@/components/admin/badge';
import type { Column, TableDescription } from '@/components/admin/list/description';
import { formatFileSize } from '@/lib/engine/catalog/files/file-size';
import type { SystemState } from '@/lib/engine/upkeep/system/state';
import type { QueueState } from '@/lib/platform/jobs/queue-state';

const tones = { running: 'success', draining: 'neutral', outdated: 'warning' } as const;

export const processTable: TableDescription<SystemState['processes'][number]> = {
  keyOf: ({ id }) => id,
  nameOf: ({ host }) => host,
  columns: [
    {
      label: 'admin.system.processes.process',
      cell: ({ kind, host, pid }, { t }) => (
        <>
          <p className="font-medium">{t(`admin.system.processes.kinds.${kind}`)}</p>
          <p className="wrap-anywhere text-muted text-xs">
            {t('admin.system.processes.place', { host, pid: `${pid}` })}
          </p>
        </>
      ),
    },
    { label: 'admin.system.processes.version', cell: ({ version }) => version },
    {
      label: 'admin.system.processes.started',
      secondary: true,
      cell: ({ startedAt }, { dateTime }) => dateTime(startedAt),
    },
    {
      label: 'admin.system.processes.status',
      cell: ({ status }, { t }) => <Badge tone={tones[status]}>{t(`admin.system.processes.statuses.${status}`)}</Badge>,
    },
    {
      label: 'admin.system.processes.memory',
      numeric: true,
      secondary: true,
      cell: ({ memoryBytes }, { language }) => formatFileSize(memoryBytes, language),
    },
  ],
};

type QueueRow = SystemState['queues'][number];

const countOf = (state: Exclude<keyof QueueState, 'waitSeconds'>, secondary = false): Column<QueueRow> => ({
  label: `admin.system.queues.${state}`,
  numeric: true,
  secondary,
  cell: ({ jobs }, { decimal }) => (jobs ? decimal(jobs[state]) : '–'),
});

export const queueTable: TableDescription<QueueRow> = {
  keyOf: ({ queue }) => queue,
  nameOf: ({ queue }) => queue,
  columns: [
    {
      label: 'admin.system.queues.database',
      cell: ({ storeName, jobs }, { t }) => (
        <>
          <p className="wrap-anywhere font-medium">{storeName ?? t('admin.system.queues.main')}</p>
          {!jobs && <Badge tone="danger">{t('admin.system.queues.away')}</Badge>}
          {jobs && jobs.waitSeconds >= 60 && (
            <p className="text-muted text-xs">
              {t('admin.system.queues.behind', { minutes: Math.floor(jobs.waitSeconds / 60) })}
            </p>
          )}
        </>
      ),
    },
    countOf('waiting'),
    countOf('running', true),
    countOf('later', true),
    countOf('retrying', true),
    countOf('failed'),
  ],
};
