import { ScrollText } from 'lucide-react';
import { RefusalBadge } from '@/components/admin/audit/refusal-badge';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { operationLabel } from '@/components/admin/operation-label';
import type { View } from '@/components/admin/view';
import { type AuditEntry, getAuditRecord, listAudit, listMallAudit } from '@/lib/engine/reports/audit-log';
import { getAuditSettings, updateAuditSettings } from '@/lib/engine/reports/audit-settings';
import { type AuditLevels, auditLevels } from '@/lib/platform/audit/levels';
import { auditKinds } from '@/lib/platform/audit/schema';
import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';
import { type Right, rights } from '@/lib/platform/operations/access';
import type { Operation } from '@/lib/platform/operations/define';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { asStaff } from '@/lib/web/call';

function auditListOf(
  name: 'audit' | 'mall-audit',
  operation: typeof listAudit | typeof listMallAudit,
): ListDescription<AuditEntry> {
  const isInLog = (known: Operation): boolean =>
    // What is public leaves a record only if it signs staff in, and then in both logs.
    known.access === 'public' || (known.scope === 'mall' && known.hostname !== 'store') === (name === 'mall-audit');
  return {
    name,
    icon: ScrollText,
    operation,
    keyOf: ({ id }) => id,
    nameOf: ({ subject }) => subject,
    href: ({ id }) => `/admin/${name}/${id}`,
    intro: ({ t }) => t(`admin.${name}.intro`),
    filters: [
      {
        name: 'kind',
        label: 'admin.audit.kind',
        all: 'admin.audit.anyKind',
        choices: ({ t }) => auditKinds.map((value) => ({ value, label: t(`admin.audit.kinds.${value}`) })),
      },
      {
        name: 'operation',
        label: 'admin.audit.action',
        all: 'admin.audit.anyAction',
        choices: ({ t }) =>
          registeredOperations()
            .filter((known) => isInLog(known) && t.has(`admin.operations.${known.name}` as MessageKey))
            .map((known) => ({ value: known.name, label: operationLabel(known.name, t) }))
            .sort((a, b) => a.label.localeCompare(b.label)),
      },
    ],
    dateFilters: [
      { name: 'from', label: 'admin.audit.from' },
      { name: 'to', label: 'admin.audit.to' },
    ],
    stacks: true,
    columns: [
      {
        label: 'admin.audit.action',
        cell: ({ operation, subject, refusal }, { t }) => (
          <span className="wrap-anywhere">
            {operationLabel(operation, t)} <RefusalBadge refusal={refusal} t={t} />
            <span className="line-clamp-1 font-normal text-muted text-xs">{subject}</span>
          </span>
        ),
      },
      { label: 'admin.audit.who', cell: (entry, { t }) => <span className="wrap-anywhere">{whoDidIt(entry, t)}</span> },
      {
        label: 'admin.audit.when',
        cell: ({ createdAt }, { dateTime }) => (
          <span className="whitespace-nowrap text-muted">{dateTime(createdAt)}</span>
        ),
      },
    ],
  };
}

export const whoDidIt = ({ staff, onBehalfOf }: AuditEntry, t: Translator): string =>
  onBehalfOf ? t('admin.audit.onBehalf', { staff, customer: onBehalfOf }) : staff || t('admin.audit.unknownPerson');

export const auditList: ListDescription<AuditEntry> = {
  ...auditListOf('audit', listAudit),
  opens: getAuditRecord,
  links: [
    {
      label: 'admin.audit-settings.title',
      href: '/admin/audit-settings',
      isOffered: ({ may }) => may(getAuditSettings),
    },
  ],
};

export const mallAuditList = auditListOf('mall-audit', listMallAudit);

export function levelFields<Prefix extends string>(
  { t }: View,
  levels: AuditLevels | undefined,
  prefix: Prefix,
): FieldDescription<`${Prefix}${Right}`>[] {
  const choices = auditLevels.map((value) => ({ value, label: t(`admin.audit.levels.${value}`) }));
  return rights.map((kind) => ({
    name: `${prefix}${kind}` as const,
    kind: 'select',
    choices,
    label: `admin.audit.kinds.${kind}`,
    value: levels?.[kind],
    half: true,
  }));
}

export const auditSettingsForm: FormDescription<AuditLevels, InputOf<typeof updateAuditSettings>> = {
  name: 'audit-settings',
  edit: { load: () => asStaff(getAuditSettings, {}), identify: () => ({}), operations: [updateAuditSettings] },
  cards: (view, levels) => [
    { title: 'admin.audit.levelsTitle', description: 'admin.audit.levelsIntro', fields: levelFields(view, levels, '') },
  ],
};
