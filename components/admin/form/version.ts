import { createHash } from 'node:crypto';

/** A form's `key`: it starts afresh once what is stored has changed, and keeps what was typed until then. */
export function versionOf(stored: unknown): string {
  return createHash('sha256').update(JSON.stringify(stored)).digest('base64url');
}
