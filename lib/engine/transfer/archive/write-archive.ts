import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { sql } from 'drizzle-orm';
import { placeOf } from '@/lib/engine/catalog/files/content';
import { fetchProductFile } from '@/lib/engine/catalog/files/staff-files';
import { avoidPairwiseJoins } from '@/lib/engine/mall/copying/table-shape';
import { dataPath } from '@/lib/platform/config/environment';
import { type Db, storeSnapshot } from '@/lib/platform/db/handles';
import { loadImage } from '@/lib/platform/files/images';
import { streamFile } from '@/lib/platform/files/storage';
import { type FileToZip, zipOf } from '@/lib/platform/files/zip';
import { isAllowed } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ArchiveKind } from './kinds';
import { ARCHIVE_VERSION, downloadFile, KEYS, MANIFEST, type Manifest, pictureFile, xmlFile } from './layout';
import { holdsDownloads, picturesIn } from './media';
import { queryOf, type Selection, selectKeys, selectKind } from './select-rows';
import { xml } from './write-xml';

const ROWS_PER_TRIP = 500;

interface Media {
  pictures: Set<string>;
  /** By its name in the archive, a file's key in storage. */
  downloads: Map<string, string>;
}

/** The rows go to disk first, so that a slow download holds neither a connection nor a snapshot. */
export async function* writeArchive(context: StoreContext, kinds: ArchiveKind[]): AsyncIterable<Uint8Array> {
  await mkdir(dataPath('scratch'), { recursive: true, mode: 0o700 });
  const folder = await mkdtemp(dataPath('scratch', 'work-'));
  try {
    yield* zipOf(filesOf(context, kinds, folder));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function* filesOf(context: StoreContext, kinds: ArchiveKind[], folder: string): AsyncIterable<FileToZip> {
  const { actor, store, now, reportProgress } = context;
  const mayDownload = isAllowed(actor, fetchProductFile, store);
  const selectionsOf = (kind: ArchiveKind): Selection[] =>
    selectKind(kind, store).map((selection) => (mayDownload ? selection : withoutFileText(selection)));
  const files = new Map(kinds.map((kind) => [xmlFile(kind), selectionsOf(kind)]));
  files.set(xmlFile(KEYS), selectKeys(kinds, store));
  const media: Media = { pictures: new Set(), downloads: new Map() };

  await storeSnapshot(store, async (db) => {
    await avoidPairwiseJoins(db);
    await db.execute(sql`set local timezone = 'UTC'`);
    for (const [at, [name, selections]] of [...files].entries()) {
      await pipeline(xmlOf(db, selections, media), createWriteStream(path.join(folder, name)));
      await reportProgress((50 * (at + 1)) / files.size);
    }
  });

  const { id, slug, name, currency, pricesIncludeTax } = store;
  const manifest: Manifest = {
    version: ARCHIVE_VERSION,
    createdAt: now.toISOString(),
    store: { id, slug, name, currency, pricesIncludeTax },
    kinds,
  };
  yield { name: MANIFEST, content: [`${JSON.stringify(manifest, null, 2)}\n`] };
  for (const name of files.keys()) yield { name, content: createReadStream(path.join(folder, name)) };

  // One that storage has lost is left out, and an import says so.
  for (const [at, key] of [...media.pictures].entries()) {
    const picture = await loadImage(key, 1600);
    if (picture) yield { name: pictureFile(key), content: [picture], isPacked: true };
    await reportProgress(50 + (50 * at) / media.pictures.size);
  }
  for (const [name, contentKey] of mayDownload ? media.downloads : []) {
    const content = await streamFile(placeOf(contentKey));
    if (content)
      yield { name: downloadFile(name), content: content as unknown as AsyncIterable<Uint8Array>, isPacked: true };
  }
}

/** A searchable file's row holds its text. */
function withoutFileText(selection: Selection): Selection {
  const { section, fields } = selection;
  if (section.name !== 'product_files') return selection;
  return { ...selection, fields: fields.filter(({ name }) => name !== 'text') };
}

async function* xmlOf(db: Db, selections: Selection[], media: Media): AsyncIterable<string> {
  yield xml.start;
  for (const selection of selections) {
    const { section, fields, where } = selection;
    yield xml.startOfTable(section.name);
    await db.execute(sql`declare archived_rows cursor for ${queryOf(selection)}`);
    for (let count = ROWS_PER_TRIP; count === ROWS_PER_TRIP; ) {
      const rows = await db.execute<{ cells: (string | null)[] }>(sql.raw(`fetch ${ROWS_PER_TRIP} from archived_rows`));
      for (const [at, field] of fields.entries())
        for (const key of rows.flatMap(({ cells }) => picturesIn(field, cells[at]))) media.pictures.add(key);
      yield rows.map(({ cells }) => xml.row(fields, cells)).join('');
      count = rows.length;
    }
    await db.execute(sql`close archived_rows`);
    yield xml.endOfTable;

    if (!holdsDownloads(fields)) continue;
    const keys = await db.execute<{ name: string; key: string }>(sql`
      select distinct md5(content_key) as name, content_key as key from ${sql.identifier(section.name)} mine where ${where}`);
    for (const { name, key } of keys) media.downloads.set(name, key);
  }
  yield xml.end;
}
