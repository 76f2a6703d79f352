import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { readerOf } from '@/lib/platform/i18n/messages';
import { holdsWhole } from '@/lib/platform/operations/whole-rights';
import { type ArchiveKind, archiveKinds, kindCodes } from './kinds';
import type { Manifest } from './layout';

export const labelOf = ({ context }: ImportRun, kind: ArchiveKind): string =>
  readerOf(context).t(`import.kinds.${kind}`);

/** Offers the archive's kinds, and refuses each chosen one that cannot come into this store. */
export function chooseKinds(run: ImportRun, { kinds: held, store: source }: Manifest): ArchiveKind[] {
  const { findings, options, starter, context } = run;
  const { currency, sharesCustomers } = context.store;
  const kinds = kindCodes.filter((kind) => held.includes(kind) && run.takes(kind));
  for (const name of held) if (!kindCodes.some((kind) => kind === name)) findings.warn(1, 'archiveUnknown', { name });
  const lacking = options.kinds?.find((name) => !kinds.some((kind) => kind === name));
  if (lacking) throw new Refusal('archiveLacksKind', { name: lacking });
  if (kinds.length === 0) throw new Refusal('archiveNothingChosen');

  for (const code of kinds) {
    const { writes, hasAmounts } = archiveKinds[code];
    const kind = labelOf(run, code);
    const isSuperUsers = code === 'passwords' && sharesCustomers;
    const opensAccounts = code === 'passwords' || code === 'mailTemplates';
    const isHeld = isSuperUsers ? starter.isSuperUser : holdsWhole(starter.grants, writes);
    if (!isHeld || (opensAccounts && starter.isApiKey)) findings.refuse(1, 'archiveRights', { kind });
    else if (hasAmounts && source.currency !== currency)
      findings.refuse(1, 'archiveCurrency', { kind, theirs: source.currency, currency });
  }
  return kinds;
}
