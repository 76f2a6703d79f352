import type { Audience } from '@/lib/platform/jobs/audience';
import { type ArchiveKind, archiveKinds, kindCodes } from './archive/kinds';
import type { ImportRun } from './import-run';

/** The right to import covers these. */
const OPEN_KINDS: ArchiveKind[] = ['products', 'prices', 'stock'];

/** A report quotes its file, and lets the file be read again with other options. So it goes by all that the file holds. */
export function audienceOf({ starter, findings, tally }: ImportRun): Audience {
  const { offeredKinds } = tally.describe();
  const { format, isPersonal } = findings;
  const held = new Set(offeredKinds);
  const isUnexplored = !format || (['oscommerce', 'archive'].includes(format) && held.size === 0);
  if (isUnexplored) held.add('orders');
  if (isUnexplored || held.has('passwords') || (isPersonal && offeredKinds.length === 0)) held.add('customers');
  const rights = kindCodes
    .filter((kind) => held.has(kind) && !OPEN_KINDS.includes(kind))
    .map((kind) => archiveKinds[kind].reads)
    .flatMap((reads) => (reads === 'super-user' ? [] : reads));
  return { starter: starter.staff, rights: [...new Set(rights)] };
}
