import { and, eq, isNotNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { variants } from '@/lib/engine/catalog/schema';
import { requireSharedEdit } from '@/lib/engine/catalog/shared-edit';
import { lockVariants } from '@/lib/engine/catalog/stock';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { FetchFailure, fetchOutside } from '@/lib/platform/net/fetch-outside';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import type { AwaitedFile } from './awaited-file';
import { type Content, receiveContent } from './content';
import { extensionOf, mediaTypeOf, stemOf } from './file-types';
import { fileLimits } from './limits';
import { productFiles } from './schema';
import { listProductFiles, ofProduct } from './staff-files';

const fetchLimits = { seconds: fileLimits.secondsToFetch, megabytes: fileLimits.megabytes };

/** Rewrites the lists of these variants under their locks. Answers with the ids of those that had one. */
async function changeAwaited(
  { db, store, invalidate }: StoreContext,
  where: SQL | undefined,
  change: (files: AwaitedFile[], variant: { id: string; productId: string }) => Promise<AwaitedFile[]> | AwaitedFile[],
): Promise<string[]> {
  const waiting = await lockVariants(db, and(where, isNotNull(variants.awaitedFiles)) as SQL);
  for (const variant of waiting) {
    const left = await change(variant.awaitedFiles ?? [], variant);
    await db
      .update(variants)
      .set({ awaitedFiles: left.length > 0 ? left : null })
      .where(eq(variants.id, variant.id));
    invalidate(`catalog:${store.catalogId}`);
  }
  return waiting.map(({ id }) => id);
}

/** An upload stands in for the awaited file of its name or of its address's, or for the only one that is awaited. */
export async function settleAwaited(
  context: StoreContext,
  { productId, variantId, name }: { productId: string; variantId?: string | null; name: string },
): Promise<Pick<AwaitedFile, 'days' | 'maxDownloads'> | undefined> {
  const where = variantId ? eq(variants.id, variantId) : eq(variants.productId, productId);
  const lists = await context.db.select({ files: variants.awaitedFiles }).from(variants).where(where);
  const all = lists.flatMap(({ files }) => files ?? []);
  const isOnlyOne = new Set(all.map(({ source }) => source)).size === 1;
  const isMet = (file: AwaitedFile): boolean =>
    isOnlyOne || stemOf(file.name).toLowerCase() === stemOf(name).toLowerCase() || file.source.endsWith(`/${name}`);
  const met = all.find(isMet);
  if (met) await changeAwaited(context, where, (files) => files.filter((file) => !isMet(file)));
  return met && { days: met.days, maxDownloads: met.maxDownloads };
}

class NotTheFile extends Error {}

/** A shop that guards its downloads may answer with a sign-in page, and a file host with a page about the file. */
async function* contentAt({ name, source }: AwaitedFile): AsyncIterable<Buffer> {
  let isFirst = true;
  for await (const chunk of fetchOutside(source, fetchLimits)) {
    const isPage = isFirst && /^\W*<(!doctype html|html|head|script)/i.test(chunk.toString('utf8', 0, 200));
    if (isPage && !/^x?html?$/i.test(extensionOf(name))) throw new NotTheFile();
    isFirst = false;
    yield chunk;
  }
  if (isFirst) throw new NotTheFile();
}

async function fetchOne(context: StoreContext, variantId: string, file: AwaitedFile): Promise<void> {
  const { name, days, maxDownloads } = file;
  const isThis = (other: AwaitedFile): boolean => other.name === name && other.source === file.source;
  const ofVariant = eq(variants.id, variantId);
  const keep = (content: Content): Promise<unknown> =>
    context.step((inside) =>
      changeAwaited(inside, ofVariant, async (files, { productId }) => {
        const row = { ...content, productId, variantId, name, days, maxDownloads, mediaType: mediaTypeOf(name) };
        if (files.some(isThis)) await inside.db.insert(productFiles).values(row);
        return files.filter((other) => !isThis(other));
      }),
    );
  try {
    await receiveContent(contentAt(file), keep);
  } catch (error) {
    if (!(error instanceof FetchFailure || error instanceof NotTheFile)) throw error;
    const failure = error instanceof FetchFailure ? error.reason : 'notTheFile';
    await context.step((inside) =>
      changeAwaited(inside, ofVariant, (files) =>
        files.map((other) => (isThis(other) ? { ...other, failure } : other)),
      ),
    );
  }
}

export const fetchAwaitedFiles = defineOperation({
  name: 'fetchAwaitedFiles',
  summary: 'Fetch the files that an import named for a variant',
  access: 'system',
  callsOut: true,
  input: z.object({ variantId: id }),
  output: z.object({}),
  async run(context, { variantId }) {
    const [variant] = await context.db.select().from(variants).where(eq(variants.id, variantId));
    for (const file of variant?.awaitedFiles ?? []) if (!file.failure) await fetchOne(context, variantId, file);
    return {};
  },
});

/** One at a time, so that slow servers leave the worker free for mail and payments. */
export function fetchFilesLater({ db, store }: StoreContext, variantIds: string[]): Promise<void> {
  const inputs = variantIds.map((variantId) => ({ variantId }));
  return runLater(db, store.id, fetchAwaitedFiles, inputs, 'awaited files');
}

async function changeAllAwaited(
  context: StoreContext,
  slug: string,
  change: (files: AwaitedFile[]) => AwaitedFile[],
): Promise<string[]> {
  const { id } = await lockListedProduct(context.db, slug);
  await requireSharedEdit(context, id);
  return changeAwaited(context, eq(variants.productId, id), change);
}

export const retryAwaitedFiles = defineOperation({
  name: 'retryAwaitedFiles',
  summary: 'Try again to fetch the files that an import named for a product',
  route: 'POST /admin/products/{product}/awaited-files',
  access: { panel: 'products', right: 'edit' },
  input: ofProduct,
  output: z.object({}),
  async run(context, { product }) {
    const ids = await changeAllAwaited(context, product, (files) => files.map((file) => ({ ...file, failure: null })));
    await fetchFilesLater(context, ids);
    return {};
  },
});

export const dropAwaitedFiles = defineOperation({
  name: 'dropAwaitedFiles',
  summary: 'Sell a product without the files that it still awaits',
  route: 'DELETE /admin/products/{product}/awaited-files',
  access: { panel: 'products', right: 'edit' },
  input: ofProduct,
  output: z.object({}),
  before: listProductFiles.run,
  async run(context, { product }) {
    await changeAllAwaited(context, product, () => []);
    return {};
  },
});
