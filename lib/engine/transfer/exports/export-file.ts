import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Cell, Heading, StreamedTable } from '@/lib/platform/files/cells';
import { csvOf } from '@/lib/platform/files/csv';
import { type FileStream, streamOf } from '@/lib/platform/files/stream';
import { xlsxOf } from '@/lib/platform/files/xlsx';
import { XLSX_TYPE } from '@/lib/platform/files/xlsx-parts';
import { inVoiceOf } from '@/lib/platform/i18n/voice';
import { type Guarded, isAllowed } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { countOf, idsOf, type PackedPage } from './selection';

export const exportFormats = ['csv', 'xlsx'] as const;
export type ExportFormat = (typeof exportFormats)[number];
export const exportFormat = z.enum(exportFormats).default('csv');

const writers = {
  csv: { type: 'text/csv', write: csvOf },
  xlsx: { type: XLSX_TYPE, write: xlsxOf },
};

export interface Column<Source> extends Heading {
  cell(source: Source): Cell;
}

interface Export {
  title: string;
  headings: Heading[];
  pages: PackedPage[];
  readRows(ids: string[]): Promise<Cell[][]>;
}

export const mayRead = ({ actor, store }: Pick<StoreContext, 'actor' | 'store'>, readers: Guarded[]): boolean =>
  readers.every((reader) => isAllowed(actor, reader, store));

/** The right to export opens nothing that its holder could not read in the admin. */
export function requireReading(context: StoreContext, readers: Guarded[]): void {
  if (!mayRead(context, readers)) throw new Problem('forbidden', { reason: 'admin.export.needsReading' });
}

/** What `time` takes. */
export const onWallClock = (instant: SQLWrapper, timeZone: string): SQL<string | null> =>
  sql`to_char(${instant} at time zone ${timeZone}::text, 'YYYY-MM-DD HH24:MI:SS')`;

export function exportFile(context: StoreContext, format: ExportFormat, content: Export): FileStream {
  const { store, now } = context;
  const { title, headings, pages, readRows } = content;
  const total = countOf(pages);

  async function* rows(): StreamedTable['pages'] {
    let done = 0;
    for (const page of pages) {
      const ids = idsOf(page);
      // The operation has returned by now, and its voice has gone with it.
      yield await inVoiceOf(store, () => readRows(ids));
      done += ids.length;
      await context.reportProgress((100 * done) / total);
    }
    // Fails if the store has changed its sharing meanwhile, when pages would have come back empty.
    await context.step(async () => {});
  }

  const { type, write } = writers[format];
  return {
    filename: `${store.slug}-${title.toLowerCase()}-${dayAt(now, store.timeZone)}.${format}`,
    type,
    isInline: false,
    open: async () => streamOf(write({ title, headings, pages: rows() })),
  };
}
