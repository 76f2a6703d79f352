import { Refusal } from '@/lib/engine/transfer/findings';
import type { Zip, ZipEntry } from '@/lib/platform/files/zip';
import { ARCHIVE_VERSION, archiveLimits, archiveManifest, MANIFEST, type Manifest } from './layout';

export interface Archive {
  manifest: Manifest;
  entry(name: string): ZipEntry | undefined;
}

/** An archive that was unpacked and packed again often lies in a folder. */
export const manifestIn = (zip: Zip): ZipEntry | undefined =>
  zip.get(MANIFEST) ?? [...zip.values()].find(({ name }) => name.endsWith(`/${MANIFEST}`));

export async function bytesOf(entry: ZipEntry): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of entry.read()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Refusal('archiveManifest');
  }
}

export async function openArchive(zip: Zip): Promise<Archive> {
  const entry = manifestIn(zip);
  if (!entry || entry.bytes > archiveLimits.manifestKilobytes * 1024) throw new Refusal('archiveManifest');
  const json = jsonIn(await bytesOf(entry));
  // Before the rest, which a newer version may have changed.
  const version = archiveManifest.pick({ version: true }).safeParse(json).data?.version ?? 0;
  if (version > ARCHIVE_VERSION) throw new Refusal('archiveNewer', { version, known: ARCHIVE_VERSION });
  const manifest = archiveManifest.safeParse(json).data;
  if (!manifest) throw new Refusal('archiveManifest');
  const folder = entry.name.slice(0, -MANIFEST.length);
  return { manifest, entry: (name) => zip.get(folder + name) };
}
