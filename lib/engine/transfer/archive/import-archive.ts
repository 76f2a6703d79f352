import { sql, TransactionRollbackError } from 'drizzle-orm';
import { recordEdits } from '@/lib/engine/catalog/edits/conflicts';
import { fetchFilesLater } from '@/lib/engine/catalog/files/awaited-files';
import { avoidPairwiseJoins, refreshScopeStatistics } from '@/lib/engine/mall/copying/table-shape';
import { ordersImported } from '@/lib/engine/orders/events';
import type { ZipFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { awaitTurn } from '@/lib/engine/transfer/products/stored';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import type { Db } from '@/lib/platform/db/handles';
import { fieldTagsOf } from '@/lib/platform/operations/store-fields';
import { guardFurtherRights } from './checks/further-rights';
import { guardSharedScopes } from './checks/shared-scopes';
import { spareSiblingsCustomers } from './checks/siblings-customers';
import { checkStore } from './checks/store-as-a-whole';
import { chooseKinds } from './choose-kinds';
import { countRows } from './count-rows';
import type { ArchiveKind } from './kinds';
import { chosenSections, exists, type Landing } from './landing';
import { matchRows, remapIds, rememberMatches } from './map-ids';
import { giveNotices } from './notices';
import { type Archive, manifestIn, openArchive } from './open-archive';
import { sectionNamed, sections } from './sections';
import { settlements } from './settle';
import { stageRows } from './stage-rows';
import { checkDownloads, checkPictures, type Keep } from './take-media';
import { explainingRefusals, writeRows } from './write-rows';

export const storeArchive: ZipFormat = {
  code: 'archive',
  recognises: (zip) => manifestIn(zip) !== undefined,
  async read(zip, run, progress) {
    const archive = await openArchive(zip);
    const kinds = chooseKinds(run, archive.manifest);
    if (run.isDoomed) return;
    try {
      // A dry run writes too, and is undone. So the database's own constraints have their say in it.
      await run.context.db.transaction(async (db) => {
        await land(await landingOf(run, db, archive, kinds), archive, progress);
        if (!run.writes) db.rollback();
      });
    } catch (error) {
      if (!(error instanceof TransactionRollbackError)) throw error;
    }
  },
};

async function landingOf(run: ImportRun, db: Db, { manifest }: Archive, kinds: ArchiveKind[]): Promise<Landing> {
  const context = { ...run.context, db };
  const { store } = context;
  await awaitTurn(context);
  await avoidPairwiseJoins(db);
  return {
    ...{ run, context, db, store, kinds },
    source: manifest.store,
    staged: new Map(),
    isSuperUser: run.starter.isSuperUser,
    isFresh: !(await exists(db, sql`select from listings union all select from orders`)),
    takesRates: manifest.store.currency === store.currency && run.may({ panel: 'prices', right: 'edit' }),
  };
}

async function land(landing: Landing, archive: Archive, progress: Progress): Promise<void> {
  const { run } = landing;
  const pictures = await stageRows(landing, archive, partOf(progress, 0, 0.35));
  if (run.isDoomed) return;
  const keeps = [
    ...(await checkPictures(landing, archive, pictures, partOf(progress, 0.35, 0.5))),
    ...(await checkDownloads(landing, archive)),
  ];
  await writeAll(landing, partOf(progress, 0.5, 0.9));
  await checkStore(landing);
  await guardSharedScopes(landing);
  await guardFurtherRights(landing);
  if (run.isDoomed) return;
  await giveNotices(landing);
  await countRows(landing);
  if (run.writes) await finish(landing, keeps, partOf(progress, 0.9, 1));
}

async function writeAll(landing: Landing, progress: Progress): Promise<void> {
  const chosen = chosenSections(landing, sections);
  for (const section of sections) await matchRows(landing, section);
  await progress(0.2);
  for (const section of chosen) await remapIds(landing, section);
  await spareSiblingsCustomers(landing);
  for (const [at, section] of chosen.entries()) {
    if (!section.rule.isWrittenApart) await explainingRefusals(section, () => writeRows(landing, section));
    await progress(0.3 + (0.6 * at) / chosen.length);
  }
  for (const [kinds, name, settle] of settlements) {
    if (kinds.some((kind) => landing.kinds.includes(kind)))
      await explainingRefusals(sectionNamed(name), () => settle(landing));
  }
}

async function finish(landing: Landing, keeps: Keep[], progress: Progress): Promise<void> {
  const { db, context, store, run, staged } = landing;
  for (const [at, keep] of keeps.entries()) {
    await keep();
    await progress(at / keeps.length);
  }
  await rememberMatches(landing);
  const edited = await db.execute<{ id: string }>(
    sql`select id from incoming_products join listings on product_id = id where fate = 'changed'`,
  );
  await recordEdits(
    context,
    edited.map(({ id }) => id),
    'catalog',
    run.starter.staff,
  );
  const orders = await db.execute<{ id: string }>(
    sql`select id from incoming_orders where fate in ('created', 'changed')`,
  );
  await ordersImported.emit(context, { ids: orders.map(({ id }) => id) });
  const awaiting = await db.execute<{ id: string }>(
    sql`select id from incoming_variants where fate in ('created', 'changed') and awaited_files is not null`,
  );
  await fetchFilesLater(
    context,
    awaiting.map(({ id }) => id),
  );

  const filled = chosenSections(landing, sections).filter((section) => staged.get(section)?.rows);
  const rows = filled.reduce((sum, section) => sum + (staged.get(section)?.rows ?? 0), 0);
  await refreshScopeStatistics(
    db,
    rows,
    filled.map(({ treatment }) => treatment.table),
  );
  // Triggers keep the search's indexes.
  for (const tag of [
    `store:${store.id}`,
    `settings:${store.id}`,
    `catalog:${store.catalogId}`,
    `tax:${store.poolId}`,
    ...fieldTagsOf(store),
  ] as const)
    context.invalidate(tag);
}
