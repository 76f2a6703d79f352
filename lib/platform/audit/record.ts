import { readMallSettings } from '@/lib/platform/config/mall-settings';
import { type Db, storeTransaction, withinStore } from '@/lib/platform/db/handles';
import { type Actor, isSuperUser, type Right } from '@/lib/platform/operations/access';
import { type Operation, onlyReads, type Store } from '@/lib/platform/operations/define';
import { withoutSecrets } from './redact';
import { type AuditDetail, auditRecords, mallAuditRecords } from './schema';

const kindByMethod: Record<string, Right> = { GET: 'read', POST: 'insert', PATCH: 'edit', DELETE: 'delete' };

// What a person would call a thing by, best first.
const NAMING_FIELDS = ['rma', 'number', 'hostname', 'name', 'email', 'label', 'subject', 'slug', 'products', 'q'];

const NAMES_OF_A_LIST = 10;

export interface AuditPlan {
  /** Null for the mall's own log. */
  store: Store | null;
  isDetailed: boolean;
  entry: { staff: string; onBehalfOf?: string; isBySuperUser: boolean; operation: string; kind: Right };
}

export function auditKindOf({ access, route, audit }: Operation): Right | undefined {
  if (audit === 'never') return undefined;
  if (typeof access === 'object' && 'right' in access) return access.right;
  return kindByMethod[route?.split(' ')[0] ?? ''];
}

/** Whether this call is to be recorded, and where. Only what staff do is, as themselves or for a customer. */
export async function planAudit(
  operation: Operation,
  store: Store | null,
  actor: Actor,
): Promise<AuditPlan | undefined> {
  const assistant = actor.kind === 'customer' ? actor.assistant : undefined;
  const staff = assistant ?? (actor.kind === 'staff' && operation.access !== 'public' ? actor.email : undefined);
  const kind = staff && auditKindOf(operation);
  if (!staff || !kind) return undefined;

  const logOf = operation.scope === 'mall' && operation.hostname !== 'store' ? null : store;
  const level = (logOf ?? (await readMallSettings())).audit[kind];
  const isAlwaysKept = operation.audit === 'always' || (assistant && kind !== 'read');
  if (level === 'off' && !isAlwaysKept) return undefined;
  const onBehalfOf = actor.kind === 'customer' ? actor.email : undefined;
  const isBySuperUser = actor.kind === 'customer' ? actor.isAssistedBySuperUser === true : isSuperUser(actor);
  return {
    store: logOf,
    isDetailed: level === 'detailed',
    entry: { staff, onBehalfOf, isBySuperUser, operation: operation.name, kind },
  };
}

/** What was read is not kept again: only what was asked for. */
export function auditRow(
  { entry, isDetailed }: AuditPlan,
  { input, before, after }: AuditDetail,
): typeof mallAuditRecords.$inferInsert {
  const detail = entry.kind === 'read' ? { input } : { input, before, after };
  return {
    ...entry,
    subject: subjectOf([before, after, input]),
    detail: isDetailed ? (withoutSecrets(detail) as AuditDetail) : null,
  };
}

function subjectOf(sources: unknown[]): string {
  const names = sources.flatMap((source) => NAMING_FIELDS.map((field): unknown => Object(source)[field]));
  const texts = names.map((name) => (Array.isArray(name) ? name.slice(0, NAMES_OF_A_LIST).join(', ') : name));
  return texts.find((text): text is string => typeof text === 'string' && text !== '') ?? '';
}

/** A write's record goes into the write's own transaction. A read's, or one for another database, gets a transaction to itself. */
export async function keepAuditRow(
  db: Db,
  operation: Operation,
  { store }: AuditPlan,
  row: typeof mallAuditRecords.$inferInsert,
): Promise<void> {
  const insert = (handle: Db): Promise<unknown> => handle.insert(store ? auditRecords : mallAuditRecords).values(row);
  const isMalls = operation.scope === 'mall';
  if (store && (onlyReads(operation) || operation.callsOut || (isMalls && store.database)))
    await storeTransaction(store, insert);
  else if (store && isMalls) await withinStore(db, store, insert);
  else await insert(db);
}
