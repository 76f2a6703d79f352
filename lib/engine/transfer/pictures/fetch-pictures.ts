import { and, eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listings, productImages } from '@/lib/engine/catalog/schema';
import { queueForStores } from '@/lib/engine/marketing/sweep';
import { environment } from '@/lib/platform/config/environment';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { FetchFailure, fetchOutside } from '@/lib/platform/net/fetch-outside';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import {
  hasAddress,
  isWaiting,
  keepPicture,
  LANE,
  type Outcome,
  type PictureFailure,
  placeOfPicture,
  recordOutcomes,
} from './missing';

const PICTURES_PER_JOB = 24;
const AT_ONCE = 3;
const LIMITS = { seconds: 20, megabytes: MAX_IMAGE_MEGABYTES };
/** After so many of these in a row, a host's other pictures are not tried one by one. */
const SILENCES_ENDURED = 6;
const SILENCES: (PictureFailure | undefined)[] = ['unknownHost', 'privateHost', 'unreachable', 'tooSlow'];

export const fetchPictures = defineOperation({
  name: 'fetchPictures',
  summary: 'Fetch the next few pictures that are known only by their address',
  access: 'system',
  callsOut: true,
  input: z.object({}),
  output: z.object({}),
  async run(context) {
    if (!environment().GALLERIA_OUTBOUND) return {};
    const places = await context.db.select(placeOfPicture).from(productImages).where(isWaiting).limit(PICTURES_PER_JOB);
    if (places.length === 0) return {};
    const { outcomes, silentHosts } = await fetchAll(new Set(places.map(({ source }) => source)));
    await context.step(async (step) => {
      await recordOutcomes(
        step,
        places.flatMap((place) => {
          const outcome = outcomes.get(place.source);
          return outcome ? { ...place, ...outcome } : [];
        }),
      );
      for (const [origin, failure] of silentHosts) {
        const isOfHost = sql`starts_with(lower(source_url), ${origin})`;
        await step.db.update(productImages).set({ failure }).where(and(isWaiting, isOfHost));
      }
      await fetchPicturesLater(step);
    });
    return {};
  },
});

async function fetchAll(
  addresses: Set<string>,
): Promise<{ outcomes: Map<string, Outcome>; silentHosts: Map<string, PictureFailure> }> {
  const outcomes = new Map<string, Outcome>();
  const silences = new Map<string, number>();
  const silentHosts = new Map<string, PictureFailure>();
  const queue = addresses.values();

  async function workOff(): Promise<void> {
    for (const address of queue) {
      const origin = /^[^/]+\/\/[^/]*\/?/.exec(address.toLowerCase())?.[0] ?? address;
      const given = silentHosts.get(origin);
      const outcome = given ? { failure: given } : await fetchOne(address);
      outcomes.set(address, outcome);
      const count = SILENCES.includes(outcome.failure) ? (silences.get(origin) ?? 0) + 1 : 0;
      silences.set(origin, count);
      if (outcome.failure && count >= SILENCES_ENDURED) silentHosts.set(origin, outcome.failure);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, workOff));
  return { outcomes, silentHosts };
}

function fetchOne(address: string): Promise<Outcome> {
  return keepPicture(fetchOutside(address, LIMITS)).catch((error: unknown) => {
    if (!(error instanceof FetchFailure)) throw error;
    return { failure: error.reason };
  });
}

export function fetchPicturesLater({ db, store }: StoreContext): Promise<void> {
  return runLater(db, store.id, fetchPictures, [{}], LANE);
}

export const sweepPictures = defineOperation({
  name: 'sweepPictures',
  summary: 'Fetch pictures whose addresses came by a clone or the API, or while nothing could be fetched',
  scope: 'mall',
  access: 'system',
  schedule: '*/10 * * * *',
  input: z.object({}),
  output: z.object({}),
  async run() {
    if (!environment().GALLERIA_OUTBOUND) return {};
    const { catalogId, productId, key, failure } = productImages;
    await queueForStores(
      fetchPictures,
      (db) =>
        db
          .selectDistinct({ storeId: listings.storeId })
          .from(productImages)
          .innerJoin(listings, and(eq(listings.catalogId, catalogId), eq(listings.productId, productId)))
          .where(and(isNull(key), isNull(failure), hasAddress)),
      LANE,
    );
    return {};
  },
});
