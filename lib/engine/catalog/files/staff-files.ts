import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listings, products, variants } from '@/lib/engine/catalog/schema';
import type { Db } from '@/lib/platform/db/handles';
import { fileStream } from '@/lib/platform/files/stream';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, slug } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { awaitedFile } from './awaited-file';
import { offerContent } from './content';
import { canBeInline, canBeSearched } from './file-types';
import { productFiles, textNotices } from './schema';

export const ofProduct = z.object({ product: slug.describe("The product's slug") });
export const namedFile = ofProduct.extend({ fileId: id });

export const staffFile = z.object({
  id,
  name: z.string(),
  variantId: id.nullable().describe('Null when it comes with every variant'),
  mediaType: z.string(),
  bytes: z.int(),
  isInline: z.boolean().describe('It opens in the browser, and is not saved as an attachment'),
  days: z.int().nullable().describe('From payment. Null for no limit.'),
  maxDownloads: z.int().nullable().describe('Null for no limit'),
  isSearchable: z.boolean(),
  textNotice: z.enum(textNotices).nullable().describe('Why a searchable file has no text, or only some of it'),
  canBeInline: z.boolean(),
  canBeSearched: z.boolean(),
  createdAt: instant,
});

export type StaffFile = z.output<typeof staffFile>;
export type FileRow = Omit<typeof productFiles.$inferSelect, 'text'>;

const { text: _text, ...fileColumns } = getTableColumns(productFiles);

export function toStaffFile(row: FileRow): StaffFile {
  const { id, name, variantId, mediaType, bytes, isInline, days, maxDownloads, isSearchable, textNotice } = row;
  return {
    ...{ id, name, variantId, mediaType, bytes, isInline, days, maxDownloads, isSearchable, textNotice },
    canBeInline: canBeInline(mediaType),
    canBeSearched: canBeSearched(mediaType),
    createdAt: row.createdAt.toISOString(),
  };
}

export function readFiles(db: Db, where: SQL | undefined): Promise<FileRow[]> {
  return db
    .select(fileColumns)
    .from(productFiles)
    .where(where)
    .orderBy(sql`lower(${productFiles.name})`, productFiles.id);
}

export async function listedProductId(db: Db, slug: string): Promise<string> {
  const [product] = await db
    .select({ id: products.id })
    .from(products)
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(eq(products.slug, slug));
  return found(product).id;
}

export async function findFile(db: Db, { product, fileId }: z.output<typeof namedFile>): Promise<FileRow> {
  const productId = await listedProductId(db, product);
  return found((await readFiles(db, and(eq(productFiles.productId, productId), eq(productFiles.id, fileId))))[0]);
}

export const readStaffFile = async ({ db }: StoreContext, named: z.output<typeof namedFile>): Promise<StaffFile> =>
  toStaffFile(await findFile(db, named));

export const listProductFiles = defineOperation({
  name: 'listProductFiles',
  summary: "List the files that a product's buyers can download",
  route: 'GET /admin/products/{product}/files',
  access: { panel: 'products', right: 'read' },
  input: ofProduct,
  output: z.object({
    items: z.array(staffFile),
    awaited: z
      .array(awaitedFile.extend({ variantId: id }))
      .describe('Named by an import. Their variants are not sold yet.'),
  }),
  async run({ db }, { product }) {
    const productId = await listedProductId(db, product);
    const [files, lists] = await Promise.all([
      readFiles(db, eq(productFiles.productId, productId)),
      db
        .select({ variantId: variants.id, awaited: variants.awaitedFiles })
        .from(variants)
        .where(eq(variants.productId, productId))
        .orderBy(variants.position),
    ]);
    return {
      items: files.map(toStaffFile),
      awaited: lists.flatMap(({ variantId, awaited }) => (awaited ?? []).map((file) => ({ ...file, variantId }))),
    };
  },
});

export const fetchProductFile = defineOperation({
  name: 'fetchProductFile',
  summary: "Download a product's file. It is what the store sells, so reading products is not right enough.",
  route: 'GET /admin/products/{product}/files/{fileId}/content',
  access: { panel: 'products', right: 'edit' },
  input: namedFile,
  output: fileStream,
  run: async ({ db }, named) => offerContent(await findFile(db, named)),
});
