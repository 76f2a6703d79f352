import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import type { AwaitedFile } from '@/lib/engine/catalog/files/awaited-file';
import { fetchFilesLater } from '@/lib/engine/catalog/files/awaited-files';
import { receiveContent } from '@/lib/engine/catalog/files/content';
import { mediaTypeOf } from '@/lib/engine/catalog/files/file-types';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { variants } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isWebAddress } from '@/lib/engine/transfer/pictures/picture-source';
import { batchesOf } from '@/lib/engine/transfer/progress';
import { environment } from '@/lib/platform/config/environment';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';

export type FileDraft = Omit<AwaitedFile, 'failure'>;

export interface VariantFiles {
  row: number;
  /** As `importProducts` gave it. */
  variantId: string;
  files: FileDraft[];
}

interface StoredFiles {
  productId: string;
  awaited: AwaitedFile[];
  /** Of the files that come with the variant. */
  names: string[];
}

/**
 * Gives variants the files that they lack: from the import's zip, or else in the background. A variant is not sold
 * while it awaits one. Files that are here stay as they are.
 */
export async function importDownloads(run: ImportRun, wanted: VariantFiles[]): Promise<void> {
  if (wanted.length === 0) return;
  const { context, findings, tally } = run;
  const stored = await readStoredFiles(context.db, wanted);
  const productIds = [...stored.values()].map(({ productId }) => productId);
  const shared = run.may({ privilege: 'editSharedProducts' })
    ? undefined
    : await siblingsReached(context.db, productIds);
  const unzipped: (typeof productFiles.$inferInsert)[] = [];
  const lists: { id: string; awaited: AwaitedFile[] | null }[] = [];

  for (const { row, variantId, files } of wanted) {
    const { productId = '', awaited: before = [], names = [] } = stored.get(variantId) ?? {};
    if (files.length + names.length + before.length === 0) findings.warn(row, 'noDownloads');
    // A merchant who has uploaded as many may have named them otherwise.
    const lacking = names.length >= files.length ? [] : files.filter(({ name }) => !names.includes(name));
    tally.count('downloads', 'unchanged', files.length - lacking.length);
    if (lacking.length === 0 && (files.length === 0 || before.length === 0)) continue;
    if (shared?.has(productId)) {
      findings.warn(row, 'sharedDownloads');
      tally.count('downloads', 'skipped', lacking.length);
      continue;
    }

    const awaited: AwaitedFile[] = [];
    for (const file of lacking) {
      const { source, ...terms } = file;
      const entry = run.pictures?.(source);
      const isKnown = before.some((known) => known.source === source && known.name === file.name);
      tally.count('downloads', isKnown && !entry?.bytes ? 'unchanged' : 'created');
      if (!entry?.bytes) awaited.push(awaiting(run, row, file));
      else if (run.writes) {
        const content = await receiveContent(entry.read(), async (saved) => saved);
        unzipped.push({ ...terms, ...content, productId, variantId, mediaType: mediaTypeOf(file.name) });
      }
    }
    if (!isDeepStrictEqual(awaited, before))
      lists.push({ id: variantId, awaited: awaited.length > 0 ? awaited : null });
  }

  if (!run.writes || unzipped.length + lists.length === 0) return;
  for await (const batch of batchesOf(unzipped)) await context.db.insert(productFiles).values(batch);
  await context.db.execute(sql`
    update variants set awaited_files = listed.awaited
    from jsonb_to_recordset(${JSON.stringify(lists)}::jsonb) as listed (id uuid, awaited jsonb)
    where variants.id = listed.id and ${isAnyOf(
      variants.id,
      lists.map(({ id }) => id),
    )}`);
  await fetchFilesLater(
    context,
    lists.flatMap(({ id, awaited }) => (awaited?.some(({ failure }) => !failure) ? id : [])),
  );
  context.invalidate(`catalog:${context.store.catalogId}`);
}

function awaiting({ findings }: ImportRun, row: number, file: FileDraft): AwaitedFile {
  const obstacle = environment().GALLERIA_OUTBOUND ? null : 'outboundOff';
  const failure = isWebAddress(file.source) ? obstacle : 'badAddress';
  if (failure) findings.warn(row, 'downloadMissing', { name: file.name });
  else findings.warnOnce(row, 'downloadsFetched');
  return { ...file, failure };
}

/** Nothing for a variant that a dry run has only planned. */
async function readStoredFiles(db: Db, wanted: VariantFiles[]): Promise<Map<string, StoredFiles>> {
  const rows = await db
    .select({ id: variants.id, productId: variants.productId, awaited: variants.awaitedFiles })
    .from(variants)
    .where(
      isAnyOf(
        variants.id,
        wanted.map(({ variantId }) => variantId),
      ),
    );
  const files = await db
    .select({ productId: productFiles.productId, variantId: productFiles.variantId, name: productFiles.name })
    .from(productFiles)
    .where(
      isAnyOf(
        productFiles.productId,
        rows.map(({ productId }) => productId),
      ),
    );
  const names = new Map<string, string[]>();
  for (const { productId, variantId, name } of files) {
    if (!names.get(variantId ?? productId)?.push(name)) names.set(variantId ?? productId, [name]);
  }
  return new Map(
    rows.map(({ id, productId, awaited }) => [
      id,
      { productId, awaited: awaited ?? [], names: [id, productId].flatMap((owner) => names.get(owner) ?? []) },
    ]),
  );
}
