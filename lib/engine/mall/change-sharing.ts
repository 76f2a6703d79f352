import { randomUUID } from 'node:crypto';
import { getTableName } from 'drizzle-orm';
import { z } from 'zod';
import { adoptOwnPrices } from '@/lib/engine/catalog/base-price';
import { listStrayParts } from '@/lib/engine/catalog/bundles/list-stray-parts';
import { rememberRenames } from '@/lib/engine/content/seo/former-slugs';
import { applyMove, sweepBehind } from '@/lib/engine/mall/copying/apply-move';
import { type Passage, planMove } from '@/lib/engine/mall/copying/plan-move';
import { scopeIdOf } from '@/lib/engine/mall/copying/table-shape';
import { storeChanged } from '@/lib/engine/tenancy/events';
import type { StoreEntry } from '@/lib/engine/tenancy/read-store';
import type { Db } from '@/lib/platform/db/handles';
import { enqueueForMall, jobView } from '@/lib/platform/jobs/enqueue';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { finishMergingAccounts } from './merged-accounts';
import { followRenamedAddressFields } from './renamed-fields';
import { lockScopes, lockSharing } from './sharing-locks';
import { previewOf, type SharingPreview, sharingPreview } from './sharing-preview';
import { sharingWish, storeBySlug, wishedSibling, wishFields } from './siblings';

const sharingChange = sharingWish.extend({ slug });

type SharingChange = z.output<typeof sharingChange>;
type WishedPassage = Passage & { sibling: StoreEntry | undefined };

const previewKeys = { pool: 'customers', catalog: 'products' } as const;

/** A wish for what is so already asks for nothing. */
async function passagesFor(db: Db, change: SharingChange): Promise<WishedPassage[]> {
  const store = await storeBySlug(db, change.slug);
  const passages: WishedPassage[] = [];
  for (const kind of ['pool', 'catalog'] as const) {
    if (change[wishFields[kind]] === store.slug) throw invalidField(wishFields[kind], 'sameStore');
    const sibling = await wishedSibling(db, change, kind, store.database !== null);
    const leaves =
      change[wishFields[kind]] === null && (kind === 'pool' ? store.sharesCustomers : store.sharesProducts);
    const to = sibling ? scopeIdOf(sibling, kind) : leaves && randomUUID();
    if (to && to !== scopeIdOf(store, kind))
      passages.push({ kind, store, sibling, to, isJoining: sibling !== undefined });
  }
  return passages;
}

export const previewSharing = defineOperation({
  name: 'previewSharing',
  summary: 'See what a change of sharing would merge, copy or rename. It changes nothing.',
  route: 'POST /admin/stores/{slug}/sharing/preview',
  scope: 'mall',
  access: 'super-user',
  audit: 'never',
  input: sharingChange,
  output: sharingPreview,
  async run({ db }, change) {
    const preview: SharingPreview = { customers: null, products: null };
    for (const passage of await passagesFor(db, change)) {
      preview[previewKeys[passage.kind]] = await previewOf(db, await planMove(db, passage), passage.sibling);
    }
    return preview;
  },
});

export const changeSharing = defineOperation({
  name: 'changeSharing',
  summary: "Join another store's pool or catalogue, or with null leave one, in the background",
  route: 'POST /admin/stores/{slug}/sharing',
  status: 202,
  scope: 'mall',
  access: 'super-user',
  input: sharingChange,
  output: jobView,
  async run({ db, reader }, change) {
    if (change.shareCustomersWith === undefined && change.shareProductsWith === undefined) {
      throw invalidField('shareCustomersWith', 'noSharingChange');
    }
    await passagesFor(db, change);
    return enqueueForMall({ db, reader }, runSharingChange, change, (await storeBySlug(db, change.slug)).name);
  },
});

export const runSharingChange = defineOperation({
  name: 'runSharingChange',
  summary: "Change a store's sharing, whole or not at all",
  scope: 'mall',
  access: 'system',
  crew: 'long',
  input: sharingChange,
  output: sharingPreview.extend({ slug: z.string() }),
  async run(context, change) {
    await lockSharing(context.db);
    const done = await moveStore(context, change);
    const { id, slug } = await storeBySlug(context.db, change.slug);
    if (done.customers || done.products) await storeChanged.emit(context, { id, slug });
    return { slug, ...done };
  },
});

/** The caller keeps other changes of sharing out. Answers with what was done. */
export async function moveStore(context: MallContext, change: SharingChange): Promise<SharingPreview> {
  const { db, invalidate, reportProgress } = context;
  const passages = await passagesFor(db, change);
  await lockScopes(
    db,
    passages.flatMap(({ kind, store, to }) => [scopeIdOf(store, kind), to]),
  );

  const done: SharingPreview = { customers: null, products: null };
  for (const [at, passage] of passages.entries()) {
    const { kind, store, sibling, to } = passage;
    await reportProgress(10 + (80 * at) / passages.length);
    const plan = await planMove(db, passage);
    done[previewKeys[kind]] = await previewOf(db, plan, sibling);
    await applyMove(db, plan);
    await followRenamedAddressFields(db, plan);
    for (const { treatment, renamed } of plan.tables)
      await rememberRenames(db, store.id, getTableName(treatment.table), renamed);
    // The link must lead to a store that is open.
    if (kind === 'pool' && sibling)
      await finishMergingAccounts(context, plan, store.status === 'active' ? store : sibling);
    if (kind === 'catalog') for (const catalogId of [store.catalogId, to]) await listStrayParts(db, catalogId);
    await sweepBehind(db, plan);
    if (kind === 'catalog' && !sibling) await adoptOwnPrices(db, { ...store, catalogId: to });
    invalidate(`store:${store.id}`);
    // What the store brings along, such as reviews, shows on its new siblings' pages.
    if (kind === 'catalog') invalidate(`catalog:${to}`);
  }
  invalidate('directory');
  return done;
}
