import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * @param {string} place A file, a folder, or nothing that exists.
 * @returns {string[]}
 */
export function filesAt(place) {
  const stats = statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return readdirSync(place)
    .sort()
    .flatMap((name) => filesAt(path.join(place, name)));
}

/**
 * By content, because a checkout or a copy changes every file's date.
 * @param {string} root
 * @param {string[]} places Files and folders, from the root.
 * @param {string} [salt]
 * @returns {string}
 */
export function fingerprintOf(root, places, salt = '') {
  const hash = createHash('sha256').update(salt);
  for (const file of new Set(places.flatMap((place) => filesAt(path.resolve(root, place))))) {
    hash.update(path.relative(root, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * Whole or not at all, and only if it differs: another process may be reading or watching the file.
 * @param {string} file
 * @param {string | Buffer} content
 * @returns {void}
 */
export function writeIfChanged(file, content) {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}

/**
 * @param {string} folder
 * @param {string[]} others
 * @returns {string} The nearest folder that holds them all.
 */
export function commonFolder(folder, others) {
  const holdsAll = others.every((other) => path.relative(folder, other).split(path.sep)[0] !== '..');
  return holdsAll ? folder : commonFolder(path.dirname(folder), others);
}
