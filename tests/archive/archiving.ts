import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { withZip, zipOf } from '@/lib/platform/files/zip';

export const archiveOf = (client, kinds = undefined) =>
  client.get(`/admin/exports/archive${kinds ? `?kinds=${kinds}` : ''}`);

/** A zip's files by name: XML and JSON as text, the others as bytes. */
export async function unzipped(zip) {
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-archive-'));
  try {
    writeFileSync(path.join(folder, 'archive.zip'), zip);
    return await withZip(path.join(folder, 'archive.zip'), { files: 1000, unpackedBytes: 2 ** 28 }, async (entries) => {
      const files = {};
      for (const [name, entry] of entries) {
        const bytes = await buffer(entry.read());
        files[name] = /\.(xml|json)$/.test(name) ? bytes.toString() : bytes;
      }
      return files;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const zipped = (files) =>
  buffer(zipOf(Object.entries(files).flatMap(([name, content]) => (content ? { name, content: [content] } : []))));

/** The files, with the first match in one of them replaced. */
export function edited(files, name, from, to) {
  const text = files[name].replace(from, to);
  if (text === files[name]) throw new Error(`${name} has no ${from}`);
  return { ...files, [name]: text };
}

export const textOf = (files) =>
  Object.values(files)
    .filter((content) => typeof content === 'string')
    .join('\n');

export const messagesOf = (findings) => findings.map(({ message }) => message).join('\n');
export const countOf = ({ counts }, kind) => counts.find((count) => count.kind === kind);
