import { SetupError } from '@/lib/platform/config/environment';
import { describeError } from '@/lib/platform/telemetry/safe-errors';

export interface Finding {
  /** A fault stops the mall or a part of it. A warning is for the operator to weigh. */
  status: 'ok' | 'warning' | 'fault';
  detail: string;
  mend?: string;
}

export const ok = (detail: string): Finding => ({ status: 'ok', detail });
export const warning = (detail: string, mend: string): Finding => ({ status: 'warning', detail, mend });
export const fault = (detail: string, mend?: string): Finding => ({ status: 'fault', detail, mend });

/** A `SetupError` says what to mend by itself. */
export function asFault(error: Error): Finding {
  return fault(error instanceof SetupError ? error.message : `The check itself failed: ${describeError(error)}`);
}
