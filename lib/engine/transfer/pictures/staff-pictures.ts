import { and, eq, isNotNull, not, or } from 'drizzle-orm';
import { z } from 'zod';
import { productImages, products } from '@/lib/engine/catalog/schema';
import { environment } from '@/lib/platform/config/environment';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { fetchPicturesLater } from './fetch-pictures';
import { hasAddress, isMissing, isWaiting, type PictureFailure, placeOfPicture } from './missing';
import { isUnzipping } from './unzipping';

const missingPicture = z.object({ slug: z.string(), name: z.string(), source: z.string(), message: z.string() });
const missingPictures = pageOf(missingPicture).and(
  z.object({
    waiting: z
      .int()
      .describe('Not listed, since they are still to be fetched, or a zip that may hold them is being unpacked'),
    mayTryAgain: z.boolean(),
  }),
);
export type MissingPictures = z.output<typeof missingPictures>;

const hasFailed = and(isMissing, hasAddress, isNotNull(productImages.failure));

export const listMissingPictures = defineOperation({
  name: 'listMissingPictures',
  summary: 'List the pictures that imports have named and that have not come, each with the reason',
  route: 'GET /admin/missing-pictures',
  access: { panel: 'imports', right: 'read' },
  input: pagingInput,
  output: missingPictures,
  async run(context, paging) {
    const { db, language } = context;
    if (await isUnzipping(db)) {
      return { ...toPage([], 0, paging), waiting: await db.$count(productImages, isMissing), mayTryAgain: false };
    }
    const fetches = environment().GALLERIA_OUTBOUND;
    const isListed = fetches ? and(isMissing, or(isNotNull(productImages.failure), not(hasAddress))) : isMissing;
    const [rows, total, waiting, failed] = await Promise.all([
      db
        .select({
          slug: products.slug,
          name: columnInLanguage(products.name, language),
          source: placeOfPicture.source,
          failure: productImages.failure,
          hasAddress,
        })
        .from(productImages)
        .innerJoin(products, eq(products.id, productImages.productId))
        .where(isListed)
        .orderBy(products.slug, productImages.position)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(productImages, isListed),
      fetches ? db.$count(productImages, isWaiting) : 0,
      fetches ? db.$count(productImages, hasFailed) : 0,
    ]);
    const { t } = readerOf(context);
    const items = rows.map(({ failure, hasAddress, ...picture }) => {
      const reason = (failure as PictureFailure | null) ?? (hasAddress ? 'outboundOff' : 'needsZip');
      return { ...picture, message: t(`import.pictures.reasons.${reason}`, { megabytes: MAX_IMAGE_MEGABYTES }) };
    });
    return { ...toPage(items, total, paging), waiting, mayTryAgain: failed > 0 };
  },
});

export const retryPictures = defineOperation({
  name: 'retryPictures',
  summary: 'Try again to fetch the pictures that failed',
  route: 'POST /admin/missing-pictures/retry',
  access: { panel: 'imports', right: 'insert' },
  input: z.object({}),
  output: z.object({}),
  async run(context) {
    await context.db.update(productImages).set({ failure: null }).where(hasFailed);
    await fetchPicturesLater(context);
    return {};
  },
});
