import { type SQL, sql } from 'drizzle-orm';
import { onInvalidation } from '@/lib/platform/cache/invalidation';
import { onlyRow } from '@/lib/platform/db/columns';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { mallDb } from '@/lib/platform/db/handles';
import { processWide } from '@/lib/platform/process-wide';
import { type Wording, wordingFor } from './messages';
import { mallRewordings, type rewordings } from './schema';
import { DEFAULT_LANGUAGE, type Rewordings, type Voice } from './voice';

export const MALL_REWORDINGS_TAG = 'settings:mall';

/** A whole table as one value, so that it can ride along with another query. */
export const rewordingsIn = (table: typeof rewordings | typeof mallRewordings): SQL<Rewordings> => sql`(
  select coalesce(jsonb_object_agg(code, texts), '{}')
  from (select r.language as code, jsonb_object_agg(r.key, r.text) as texts from ${table} r group by 1) languages)`;

export async function readMallVoice(): Promise<Voice> {
  const rows = await mallDb().execute<{ rewordings: Rewordings }>(
    sql`select ${rewordingsIn(mallRewordings)} as rewordings`,
  );
  return { language: DEFAULT_LANGUAGE, rewordings: onlyRow(rows).rewordings };
}

const mall = processWide('mallVoice', () => {
  const state: { voice?: Promise<Voice> } = {};
  onInvalidation((tag) => {
    if (tag === MALL_REWORDINGS_TAG || tag === 'everything') state.voice = undefined;
  });
  return state;
});

/** For the admin and the mall's own pages, from memory. They can still say that the database is away. */
export async function mallWording(language: string): Promise<Wording> {
  mall.voice ??= readMallVoice();
  const voice = await mall.voice.catch((error: unknown): Voice => {
    mall.voice = undefined;
    if (!isDatabaseAway(error)) throw error;
    return { language: DEFAULT_LANGUAGE, rewordings: {} };
  });
  return wordingFor(language, voice);
}
