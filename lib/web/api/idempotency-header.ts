import { fileDownload } from '@/lib/platform/files/download';
import { fileStream } from '@/lib/platform/files/stream';
import type { Operation } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { ApiRequest } from './api-request';

export const IDEMPOTENCY_HEADER = 'Idempotency-Key';
export const REPLAY_HEADER = 'Idempotent-Replayed';
export const IDEMPOTENCY_KEY = /^[ -~]{1,255}$/;

export const givesFile = ({ output }: Operation): boolean => output === fileDownload || output === fileStream;

/** Any other method can be repeated as it is. */
export function idempotencyKeyOf({ method, headers }: ApiRequest, operation: Operation): string | undefined {
  const key = headers.get(IDEMPOTENCY_HEADER);
  if (key === null || method !== 'POST') return undefined;
  if (!IDEMPOTENCY_KEY.test(key)) throw invalidField(IDEMPOTENCY_HEADER, 'idempotencyKey');
  if (givesFile(operation)) throw invalidField(IDEMPOTENCY_HEADER, 'fileNotKept');
  return key;
}
