import { storeById } from '@/lib/engine/tenancy/read-store';
import { performJob } from '@/lib/engine/upkeep/schedules/perform-run';
import { translatorFor } from '@/lib/platform/i18n/messages';

export const daysFromNow = (days) => new Date(Date.now() + days * 86_400_000);

/** Runs a job of a store's, or with null of the mall's, without a scheduler. It answers with its log. */
export async function runScheduled(job, store, now = undefined) {
  const lines = [];
  const log = async (key, values) => void lines.push(translatorFor('en')(key, values));
  await performJob(
    job,
    store && (await storeById(store.id)),
    { log, warn: log, signal: new AbortController().signal },
    now,
  );
  return lines.join(' ');
}

export const setSchedule = (store, { code }, changes) => store.admin.patch(`/admin/schedules/${code}`, changes);
