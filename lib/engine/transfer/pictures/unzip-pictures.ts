import { and, sql } from 'drizzle-orm';
import { z } from 'zod';
import { productImages } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { zipLimits } from '@/lib/engine/transfer/limits';
import { BATCH } from '@/lib/engine/transfer/progress';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import type { Db } from '@/lib/platform/db/handles';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { deleteFile, hasFile, withLocalFile } from '@/lib/platform/files/storage';
import { withZip, type ZipEntry, ZipFault } from '@/lib/platform/files/zip';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { fetchPicturesLater } from './fetch-pictures';
import { isMissing, keepPicture, type Outcome, type PicturePlace, placeOfPicture, recordOutcomes } from './missing';
import { type PictureSource, picturesIn } from './picture-source';
import { endUnzipping } from './unzipping';

const PICTURES_PER_STEP = 50;

/** The store's missing pictures that a zip holds. */
export async function* missingPicturesIn(
  db: Db,
  find: PictureSource,
  mayEditShared: boolean,
): AsyncIterable<PicturePlace & { entry: ZipEntry }> {
  for (let last: PicturePlace | undefined, isDone = false; !isDone; ) {
    const isLater = last && sql`(product_id, position) > (${last.productId}::uuid, ${last.position})`;
    const places: PicturePlace[] = await db
      .select(placeOfPicture)
      .from(productImages)
      .where(and(isMissing, isLater))
      .orderBy(productImages.productId, productImages.position)
      .limit(BATCH);
    const productIds = places.map(({ productId }) => productId);
    const shared = mayEditShared ? undefined : await siblingsReached(db, productIds);
    for (const place of places) {
      const entry = find(place.source);
      if (entry && !shared?.has(place.productId)) yield { ...place, entry };
    }
    last = places.at(-1);
    isDone = places.length < BATCH;
  }
}

/** After the import and outside its transaction, since checkouts would wait for every picture to be converted. */
export const unzipPictures = defineOperation({
  name: 'unzipPictures',
  summary: "Take missing pictures from an import's zip, and then fetch the others",
  access: 'system',
  callsOut: true,
  input: z.object({ upload: id, mayEditShared: z.boolean(), deletesUpload: z.boolean().default(false) }),
  output: z.object({}),
  async run(context, { upload, mayEditShared, deletesUpload }) {
    const outcomes: (PicturePlace & Outcome)[] = [];
    const record = (): Promise<void> => context.step((step) => recordOutcomes(step, outcomes.splice(0)));
    const take = (path: string): Promise<void> =>
      withZip(path, zipLimits, async (zip) => {
        const taken = new Map<ZipEntry, Outcome>();
        for await (const { entry, ...place } of missingPicturesIn(context.db, picturesIn(zip), mayEditShared)) {
          const outcome = taken.get(entry) ?? (await unzipOne(entry));
          taken.set(entry, outcome);
          if (outcomes.push({ ...place, ...outcome }) >= PICTURES_PER_STEP) await record();
        }
      });
    if (await hasFile(uploadKey(upload))) await withLocalFile(uploadKey(upload), take);
    await context.step(async (step) => {
      await recordOutcomes(step, outcomes);
      await endUnzipping(step.db, upload);
      await fetchPicturesLater(step);
    });
    if (deletesUpload) await deleteFile(uploadKey(upload));
    return {};
  },
});

async function unzipOne(entry: ZipEntry): Promise<Outcome> {
  if (entry.bytes > MAX_IMAGE_MEGABYTES * 1024 * 1024) return { failure: 'tooLarge' };
  return keepPicture(entry.read()).catch((error: unknown) => {
    if (!(error instanceof ZipFault)) throw error;
    return { failure: 'notAPicture' };
  });
}
