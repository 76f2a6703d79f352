import type { Translator } from '@/lib/platform/i18n/messages';

/** How a restored mall differs from the one that was backed up. */
export interface Restored {
  /** Slugs of stores whose database had an address of its own, and now lies beside the main one. */
  moved: string[];
  /** Tables and columns that came back as text. */
  strangers: string[];
  /** The names of the replaced stores' databases, which are no longer used. */
  leftovers: string[];
}

export function notesOn(restored: Restored, t: Translator): string[] {
  return (['moved', 'strangers', 'leftovers'] as const)
    .filter((kind) => restored[kind].length > 0)
    .map((kind) => t(`admin.backups.notes.${kind}`, { names: restored[kind].join(', ') }));
}
