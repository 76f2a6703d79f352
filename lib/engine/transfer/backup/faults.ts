import {
  DEFAULT_LANGUAGE,
  type Messages,
  type MessageValues,
  type Translator,
  translatorFor,
} from '@/lib/platform/i18n/messages';
import { isProblem, Problem } from '@/lib/platform/operations/problem';

export type FaultKind = keyof Messages['admin']['backups']['faults'];

/** Why a backup or a restore failed, kept so that each reader gets it in their own language. */
export interface Fault {
  kind: FaultKind;
  values: MessageValues;
}

export function fault(kind: FaultKind, values: MessageValues = {}): Problem {
  const reason = `admin.backups.faults.${kind}` as const;
  const detail = translatorFor(DEFAULT_LANGUAGE)(reason, values);
  return new Problem('job_failed', { reason, values, details: { code: 'job_failed', detail, kind, values } });
}

/** The database's or the system's own words. A refused connection has only a code. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  const { message, code, hint }: Error & { code?: string; hint?: string } = error;
  return [message || code, hint].filter(Boolean).join('; ');
}

/** Whoever looks after backups needs the cause of any failure, so none is left as an internal error. */
export function asProblem(error: unknown, kind: FaultKind = 'other', values: MessageValues = {}): Problem {
  return isProblem(error) ? error : fault(kind, { ...values, cause: causeOf(error) });
}

export function faultIn(details: unknown): Fault {
  const { kind = 'interrupted', values = {} }: Partial<Fault> = Object(details);
  return { kind, values };
}

export const describeFault = ({ kind, values }: Fault, t: Translator): string =>
  t(`admin.backups.faults.${kind}`, values);
