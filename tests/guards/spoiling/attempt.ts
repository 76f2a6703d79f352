// One call, judged and taken back. Whatever is wrong is added to `findings`.
import { onlyReads } from '@/lib/platform/operations/define';
import { call, isForShoppers, seesAllStores, workOffQueue } from './calls';
import { undo } from './journal';
import { UUID } from './owners';
import { toJson } from './spoilers';

const REMOVES = /^DELETE \/admin\/|\/admin\/.*\/merge$/;

export const findings = [];

function hiddenFrom({ operation, caller }, { others }) {
  if (seesAllStores(caller)) return [];
  return others.filter(({ isHiddenFromShoppersOnly }) => !isHiddenFromShoppersOnly || isForShoppers(operation));
}

function leakIn(text, input, { mark, secretIds }) {
  const at = text.toLowerCase().indexOf(mark);
  if (at >= 0) return text.slice(Math.max(0, at - 60), at + mark.length);
  const id = text.match(UUID)?.find((found) => secretIds.has(found) && !toJson(input).includes(found));
  return id && text.slice(Math.max(0, text.indexOf(id) - 60), text.indexOf(id) + id.length);
}

/** `afterwards` runs while what a successful call wrote is still there. With `keeps`, it stays. */
export async function attempt(world, start, { label, input, afterwards, keeps }) {
  const { operation, caller } = start;
  const note = (what) => findings.push(`${operation.name}, ${label}: ${what}`);
  const outcome = await call(operation, input, caller);
  const succeeded = outcome.status < 300;
  if (outcome.fault) note(outcome.fault);
  const hidden = hiddenFrom(start, world);
  for (const other of hidden) {
    const leak = leakIn(outcome.text, input, other);
    if (leak) note(`shows ${other.title}: ${leak}`);
  }
  if (onlyReads(operation)) return outcome;

  const jobFault = await workOffQueue({ runs: succeeded });
  if (jobFault) note(jobFault);
  if (succeeded) await afterwards?.();
  if (keeps) return outcome;
  const changes = await undo();
  for (const other of hidden) {
    // Staff who may remove what is shared also change what a sibling has hung on it.
    if (REMOVES.test(operation.route) && changes.some(({ row }) => other.shares?.(row))) continue;
    const tables = new Set(changes.filter(({ row }) => other.owns(row)).map(({ table }) => table));
    if (tables.size > 0) note(`changes ${[...tables].join(', ')} of ${other.title}`);
  }
  return outcome;
}
