import { z } from 'zod';
import { fileStream, streamOf } from '@/lib/platform/files/stream';
import { readerOf } from '@/lib/platform/i18n/messages';
import { grantsAt, isSuperUser } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { holdsWhole } from '@/lib/platform/operations/whole-rights';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { type ArchiveKind, archiveKinds, kindCodes } from './kinds';
import { writeArchive } from './write-archive';

export function exportableKinds({ actor, store }: Pick<StoreContext, 'actor' | 'store'>): ArchiveKind[] {
  const grants = grantsAt(actor, store);
  return kindCodes.filter((kind) => {
    const { reads } = archiveKinds[kind];
    return reads === 'super-user' ? isSuperUser(actor) : holdsWhole(grants, reads);
  });
}

/** Password hashes leave only when they are asked for by name. */
export const isUsualKind = (kind: ArchiveKind): boolean => kind !== 'passwords';

export const exportArchive = defineOperation({
  name: 'exportArchive',
  summary: 'Download the store as an archive: a zip of XML files, pictures and product files',
  route: 'GET /admin/exports/archive',
  access: { panel: 'exports', right: 'read' },
  audit: 'always',
  input: z.object({
    kinds: z
      .preprocess((value) => (typeof value === 'string' ? value.split(',') : value), z.array(z.enum(kindCodes)).min(1))
      .optional()
      .describe('With commas between them. Unless given, all that the caller may read but `passwords`.'),
  }),
  output: fileStream,
  async run(context, { kinds: asked }) {
    const { store, now } = context;
    const allowed = exportableKinds(context);
    const kinds = kindCodes.filter((kind) => asked?.includes(kind) ?? (allowed.includes(kind) && isUsualKind(kind)));
    const refused = kinds.find((kind) => !allowed.includes(kind));
    if (refused) {
      const values = { kind: readerOf(context).t(`import.kinds.${refused}`) };
      throw new Problem('forbidden', { reason: 'refusals.archiveKind', values });
    }
    if (kinds.length === 0) throw new Problem('forbidden', { reason: 'admin.export.needsReading' });
    return {
      filename: `${store.slug}-archive-${dayAt(now, store.timeZone)}.zip`,
      type: 'application/zip',
      isInline: false,
      open: async () => streamOf(writeArchive(context, kinds)),
    };
  },
});
