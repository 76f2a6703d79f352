import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { placeOf } from '@/lib/engine/catalog/files/content';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { Progress } from '@/lib/engine/transfer/progress';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { holdsImage, isImageOfKey, restoreImage } from '@/lib/platform/files/images';
import { saveFile } from '@/lib/platform/files/storage';
import type { ZipEntry } from '@/lib/platform/files/zip';
import { chosenSections, incoming, type Landing } from './landing';
import { downloadFile, pictureFile } from './layout';
import { holdsDownloads } from './media';
import { type Archive, bytesOf } from './open-archive';
import { sections } from './sections';

/** Puts one checked file into storage. It is called only once all rows are in. */
export type Keep = () => Promise<void>;

export async function checkPictures(
  { run }: Landing,
  archive: Archive,
  keys: Set<string>,
  progress: Progress,
): Promise<Keep[]> {
  const keeps: Keep[] = [];
  for (const [at, key] of [...keys].entries()) {
    await progress(at / keys.size);
    if (await holdsImage(key)) continue;
    const entry = archive.entry(pictureFile(key));
    if (!entry) {
      run.findings.warnOnce(1, 'archivePictureMissing');
      continue;
    }
    const isSound = entry.bytes <= MAX_IMAGE_MEGABYTES * 1024 * 1024 && (await isImageOfKey(await bytesOf(entry), key));
    if (!isSound) throw new Refusal('archivePicture', { file: pictureFile(key) });
    keeps.push(async () => restoreImage(await bytesOf(entry)));
  }
  return keeps;
}

/** So only whoever has a file can name it, and a second import stores no second copy. */
async function keyOfContent(entry: ZipEntry): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of entry.read()) hash.update(chunk);
  return hash.digest('hex');
}

/** Turns the names of files in the archive into keys in storage. No key is ever taken from the archive. */
export async function checkDownloads(landing: Landing, archive: Archive): Promise<Keep[]> {
  const { db, run } = landing;
  const tables = chosenSections(
    landing,
    sections.filter(({ fields }) => holdsDownloads(fields)),
  ).map(incoming);
  if (tables.length === 0) return [];
  const named = sql.join(
    tables.map((table) => sql`select content_key from ${table}`),
    sql` union `,
  );
  const files = await db.execute<{ name: string; key: string | null; bytes: number | null }>(sql`
    select named.content_key as name, max(own.content_key) as key, max(own.bytes)::float8 as bytes from (${named}) named
    left join (select content_key, bytes from product_files union select content_key, bytes from order_downloads) own
      on md5(own.content_key) = named.content_key group by 1`);

  const keeps: Keep[] = [];
  for (const file of files) {
    // The store has it already: it is the source, or a clone or a sibling of it.
    if (file.key) continue;
    const entry = archive.entry(downloadFile(file.name));
    const key = entry ? await keyOfContent(entry) : `missing-${file.name}`;
    Object.assign(file, { key, bytes: entry?.bytes });
    if (entry) keeps.push(() => saveFile(placeOf(key), entry.read()));
    else run.findings.warnOnce(1, 'archiveFileMissing');
  }
  for (const table of tables) {
    await db.execute(sql`update ${table} given set content_key = file.key, bytes = coalesce(file.bytes, given.bytes)
      from jsonb_to_recordset(${JSON.stringify(files)}::jsonb) as file (name text, key text, bytes bigint)
      where given.content_key = file.name`);
  }
  return keeps;
}
