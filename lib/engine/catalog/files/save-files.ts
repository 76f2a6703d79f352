import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { variants } from '@/lib/engine/catalog/schema';
import { requireSharedEdit } from '@/lib/engine/catalog/shared-edit';
import { onlyRow } from '@/lib/platform/db/columns';
import { incomingFile } from '@/lib/platform/files/stream';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { flag, id } from '@/lib/platform/operations/fields';
import { invalidField, wrongState } from '@/lib/platform/operations/problem';
import { settleAwaited } from './awaited-files';
import { receiveContent } from './content';
import { canBeInline, canBeSearched, extensionOf, mediaTypeOf, stemOf, tidyName, withExtension } from './file-types';
import { fileLimits } from './limits';
import { readTextLater } from './read-text';
import { productFiles } from './schema';
import type { FileRow, StaffFile } from './staff-files';
import { findFile, listedProductId, namedFile, ofProduct, readStaffFile, staffFile, toStaffFile } from './staff-files';

const upload = { maxMegabytes: fileLimits.megabytes, streams: true } as const;

const fileName = z.string().max(1000).transform(tidyName).pipe(z.string().min(1).max(fileLimits.name));

/** An upload's settings come in the query string, and so as text. */
const limit = (most: number): z.ZodType<number | null, unknown> =>
  z.preprocess((value) => (typeof value === 'string' ? Number(value) : value), z.int().min(1).max(most).nullable());

const fileSettings = z
  .object({
    variantId: id.nullable().describe('Null for every variant'),
    isInline: flag.describe('Only a PDF, a .txt or a picture other than SVG'),
    days: limit(fileLimits.days).describe('From payment. Null for no limit.'),
    maxDownloads: limit(fileLimits.downloads).describe('Null for no limit'),
    isSearchable: flag.describe('Only a PDF or a .txt. Anyone who searches can then see short snippets of its text.'),
  })
  .partial();

type FileChange = Partial<typeof productFiles.$inferInsert>;

/** Edits of one product's files take turns. */
async function lockForEdit(context: StoreContext, slug: string): Promise<string> {
  const { id } = await lockListedProduct(context.db, slug);
  await requireSharedEdit(context, id);
  context.invalidate(`catalog:${context.store.catalogId}`);
  return id;
}

async function requireFitting(
  { db }: StoreContext,
  { productId, mediaType }: Pick<FileRow, 'productId' | 'mediaType'>,
  { variantId, isInline, isSearchable }: z.output<typeof fileSettings>,
): Promise<void> {
  if (isInline && !canBeInline(mediaType)) throw invalidField('isInline', 'cannotBeInline');
  if (isSearchable && !canBeSearched(mediaType)) throw invalidField('isSearchable', 'cannotBeSearched');
  if (
    variantId &&
    (await db.$count(variants, and(eq(variants.id, variantId), eq(variants.productId, productId)))) === 0
  )
    throw invalidField('variantId', 'otherProductsVariant');
}

const unread = (isSearchable = false): FileChange => ({ text: '', textNotice: isSearchable ? 'reading' : null });

async function saved(context: StoreContext, rows: FileRow[]): Promise<StaffFile> {
  const file = onlyRow(rows);
  if (file.textNotice === 'reading') await readTextLater(context, file.contentKey);
  return toStaffFile(file);
}

async function change(context: StoreContext, { id }: FileRow, fields: FileChange): Promise<StaffFile> {
  return saved(context, await context.db.update(productFiles).set(fields).where(eq(productFiles.id, id)).returning());
}

export const addProductFile = defineOperation({
  name: 'addProductFile',
  summary: "Add a file that a product's buyers can download. The file is the body.",
  route: 'POST /admin/products/{product}/files',
  status: 201,
  access: { panel: 'products', right: 'edit' },
  upload,
  callsOut: true,
  input: ofProduct.extend({ file: incomingFile, name: fileName, ...fileSettings.shape }),
  output: staffFile,
  async run(context, { product, file, name, ...settings }) {
    const mediaType = mediaTypeOf(name);
    async function requireRoom(inside: StoreContext, productId: string): Promise<void> {
      await requireFitting(inside, { productId, mediaType }, settings);
      if ((await inside.db.$count(productFiles, eq(productFiles.productId, productId))) >= fileLimits.perProduct)
        throw wrongState('tooManyFiles', { maximum: fileLimits.perProduct });
    }
    // Once before the upload, which can take long, and once under the lock.
    const listedId = await listedProductId(context.db, product);
    await requireSharedEdit(context, listedId);
    await requireRoom(context, listedId);
    return receiveContent(file, (content) =>
      context.step(async (inside) => {
        const productId = await lockForEdit(inside, product);
        await requireRoom(inside, productId);
        const terms = await settleAwaited(inside, { productId, variantId: settings.variantId, name });
        const row = { ...unread(settings.isSearchable), ...terms, ...settings, ...content, productId, name, mediaType };
        return saved(inside, await inside.db.insert(productFiles).values(row).returning());
      }),
    );
  },
});

export const replaceProductFile = defineOperation({
  name: 'replaceProductFile',
  summary: "Replace a file's content with the body, also for those who have bought it in this store",
  route: 'POST /admin/products/{product}/files/{fileId}/content',
  access: { panel: 'products', right: 'edit' },
  upload,
  callsOut: true,
  input: namedFile.extend({
    file: incomingFile,
    name: fileName.optional().describe("The new content's, of which only the extension is taken"),
  }),
  output: staffFile,
  before: readStaffFile,
  async run(context, { file, name: uploadedAs, ...named }) {
    await requireSharedEdit(context, (await findFile(context.db, named)).productId);
    return receiveContent(file, ({ contentKey, bytes }) =>
      context.step(async (inside) => {
        await lockForEdit(inside, named.product);
        const old = await findFile(inside.db, named);
        const name = uploadedAs ? withExtension(stemOf(old.name), extensionOf(uploadedAs)) : old.name;
        const mediaType = uploadedAs ? mediaTypeOf(uploadedAs) : old.mediaType;
        const isInline = old.isInline && canBeInline(mediaType);
        const isSearchable = old.isSearchable && canBeSearched(mediaType);
        await inside.db.execute(sql`
          update order_downloads set name = ${name}, content_key = ${contentKey}, media_type = ${mediaType},
            bytes = ${bytes}, is_inline = ${isInline}
          where file_id = ${old.id}`);
        return change(inside, old, {
          name,
          contentKey,
          mediaType,
          bytes,
          isInline,
          isSearchable,
          ...unread(isSearchable),
        });
      }),
    );
  },
});

export const updateProductFile = defineOperation({
  name: 'updateProductFile',
  summary: 'Rename a file or change its terms, for orders from now on',
  route: 'PATCH /admin/products/{product}/files/{fileId}',
  access: { panel: 'products', right: 'edit' },
  input: namedFile.extend({ name: fileName.optional().describe('It keeps its extension'), ...fileSettings.shape }),
  output: staffFile,
  before: readStaffFile,
  async run(context, { product, fileId, name, ...settings }) {
    await lockForEdit(context, product);
    const old = await findFile(context.db, { product, fileId });
    await requireFitting(context, old, settings);
    const { isSearchable = old.isSearchable } = settings;
    // Saving is also how staff have an unreadable file tried again.
    const keepsText = isSearchable === old.isSearchable && old.textNotice !== 'unreadable';
    return change(context, old, {
      ...settings,
      name: withExtension(name ?? old.name, extensionOf(old.name)),
      ...(!keepsText && unread(isSearchable)),
    });
  },
});

export const deleteProductFile = defineOperation({
  name: 'deleteProductFile',
  summary: 'Stop selling a file. Those who have bought it keep it.',
  route: 'DELETE /admin/products/{product}/files/{fileId}',
  access: { panel: 'products', right: 'edit' },
  input: namedFile,
  output: z.object({}),
  before: readStaffFile,
  async run(context, named) {
    await lockForEdit(context, named.product);
    await context.db.delete(productFiles).where(eq(productFiles.id, (await findFile(context.db, named)).id));
    return {};
  },
});
