// Checks of what lies outside the mall. They send nothing that a shopper would see.
import { lookup } from 'node:dns/promises';
import { meilisearch, usesMeilisearch } from '@/lib/engine/search/text/meilisearch/client';
import { keptBackups } from '@/lib/engine/transfer/backup/shelf';
import { environment } from '@/lib/platform/config/environment';
import { probeStorage } from '@/lib/platform/files/probe';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { failureOf, failureText, mallTransport } from '@/lib/platform/mail/transport';
import { describeError } from '@/lib/platform/telemetry/safe-errors';
import { type Finding, fault, ok, warning } from './finding';

const OLD_BACKUP_DAYS = 7;
const DAY_MS = 86_400_000;

export const checkFiles = async (): Promise<Finding> => ok(`They can be kept in ${await probeStorage()}`);

export async function checkMail(): Promise<Finding> {
  const transport = await mallTransport();
  if (!transport)
    return warning(
      'The mall has no mail server, so its mail stays in the outbox.',
      'Set SMTP_URL, or a mail server in the mall’s admin.',
    );
  try {
    await (await transport.open()).verify();
    return ok('The mall’s mail server answers.');
  } catch (error) {
    const setting = environment().SMTP_URL ? 'SMTP_URL' : 'the mail server in the mall’s admin';
    return fault(
      `The mail server cannot be used: ${failureText(failureOf(error), translatorFor('en'))}`,
      `Check ${setting}.`,
    );
  }
}

export async function checkSearch(): Promise<Finding> {
  if (!usesMeilisearch()) return ok('PostgreSQL answers searches.');
  try {
    const { indexes } = await meilisearch('job').getStats();
    return ok(`Meilisearch answers, and has ${Object.keys(indexes).length} indexes.`);
  } catch (error) {
    return fault(`Meilisearch cannot be used: ${describeError(error)}`, 'Check MEILISEARCH_URL and MEILISEARCH_KEY.');
  }
}

export async function checkHostnames(): Promise<Finding> {
  const { GALLERIA_HOST: host, GALLERIA_BEHIND_PROXY } = environment();
  if (/(^|\.)localhost$/.test(host)) return ok(`The mall is at ${host}, for browsers on this machine alone.`);
  if (!GALLERIA_BEHIND_PROXY) {
    return warning(`${host} is served without HTTPS.`, 'Put a proxy before it, and set GALLERIA_BEHIND_PROXY=on.');
  }
  for (const name of [host, `any-store.${host}`]) {
    const found = await lookup(name).catch(() => null);
    if (!found) return fault(`${name} has no address.`, `Point ${host} and *.${host} at the proxy.`);
  }
  return ok(`${host} and *.${host} have addresses.`);
}

export async function checkBackups(): Promise<Finding> {
  const [newest] = await keptBackups();
  const mend = 'Run galleria backup, or switch on the backup under Schedules in the mall’s admin.';
  if (!newest) return warning('The mall keeps none.', mend);
  const detail = `The newest is of ${newest.takenAt.slice(0, 10)}.`;
  return Date.now() - Date.parse(newest.takenAt) > OLD_BACKUP_DAYS * DAY_MS ? warning(detail, mend) : ok(detail);
}
