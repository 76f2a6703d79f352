import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { extractText } from './extract-text';
import { productFiles } from './schema';

export const readFileText = defineOperation({
  name: 'readFileText',
  summary: "Read a searchable file's text, for every product of the catalogue that waits for it",
  access: 'system',
  callsOut: true,
  input: z.object({ contentKey: id }),
  output: z.object({}),
  async run(context, { contentKey }) {
    const isWaiting = and(eq(productFiles.contentKey, contentKey), eq(productFiles.textNotice, 'reading'));
    const [file] = await context.db.select().from(productFiles).where(isWaiting).limit(1);
    if (!file) return {};
    const extracted = await extractText(file);
    await context.step(async ({ db, store, invalidate }) => {
      await db.update(productFiles).set(extracted).where(isWaiting);
      invalidate(`catalog:${store.catalogId}`);
    });
    return {};
  },
});

/** One at a time, so that a heap of slow PDFs leaves the worker free for mail and payments. */
export function readTextLater({ db, store }: StoreContext, contentKey: string): Promise<void> {
  return runLater(db, store.id, readFileText, [{ contentKey }], 'file text');
}
