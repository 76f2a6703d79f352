import { createHash, createHmac } from 'node:crypto';
import { secrets } from '@/lib/platform/config/secrets';
import type { Operation } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import type { Caller } from '@/lib/platform/operations/run';

/** Guests cannot be told apart, so a key that two of them might both think of counts for one address only. */
const UNGUESSABLE_LENGTH = 20;

/** Keyed, since an input can hold a password, which a plain hash would let a copy of the database be searched for. */
const digest = (...parts: unknown[]): string =>
  createHmac('sha256', secrets().sealing).update(JSON.stringify(parts, inKeyOrder)).digest('base64url');

function inKeyOrder(_name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function ownerOf({ actor, address }: Caller, key: string): unknown[] {
  if (actor.kind === 'staff') return [actor.kind, actor.id];
  if (actor.kind === 'customer') return [actor.kind, actor.id, actor.assistant];
  return [actor.kind, key.length < UNGUESSABLE_LENGTH && address];
}

/** The key itself is not stored, so an answer cannot be opened without the request that it belongs to. */
export function derivedFrom(key: string, caller: Caller): { keyHash: string; sealingKey: string } {
  const parts = [caller.store?.id, ownerOf(caller, key), key];
  return { keyHash: digest('row', parts), sealingKey: digest('answer', parts) };
}

/** An upload's file is left to `Upload`, and the headers that come with it differ from one try to the next. */
export function requestHashOf({ name, upload }: Operation, { language, currency }: Caller, input: object): string {
  try {
    return digest(name, language, currency, upload ? { ...input, file: null, headers: null } : input);
  } catch (error) {
    // Nested too deeply to be written out.
    throw error instanceof RangeError ? new Problem('malformed_json') : error;
  }
}

type Content = Uint8Array | AsyncIterable<Uint8Array>;

/** Hashes a file as it goes by, since one that streams can be read only once. */
export class Upload {
  /** Known once the file has been read to its end. */
  hash: string | undefined;
  /** For the operation, in place of the file. */
  readonly file: Content;

  constructor(content: Content) {
    if (content instanceof Uint8Array) this.hash = createHash('sha256').update(content).digest('base64url');
    this.file = content instanceof Uint8Array ? content : this.watch(content);
  }

  async readToEnd(): Promise<string | undefined> {
    if (!(this.file instanceof Uint8Array)) for await (const _chunk of this.file);
    return this.hash;
  }

  private async *watch(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    const hash = createHash('sha256');
    for await (const chunk of content) {
      hash.update(chunk);
      yield chunk;
    }
    this.hash = hash.digest('base64url');
  }
}

export const uploadIn = ({ upload }: Operation, input: object): Upload | undefined =>
  upload && new Upload((input as { file: Content }).file);
