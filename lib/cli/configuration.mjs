import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { commonFolder, filesAt, writeIfChanged } from './source-files.mjs';

export const CONFIG_FILE = 'galleria.config.ts';
const COPIES = 'project';
export const ASSETS = [
  '.avif',
  '.gif',
  '.ico',
  '.jpeg',
  '.jpg',
  '.otf',
  '.png',
  '.svg',
  '.ttf',
  '.webp',
  '.woff',
  '.woff2',
];

/**
 * The configuration and all that it imports, packages aside.
 * @param {string} folder
 * @returns {Promise<string[]>}
 * @throws An error that names file and line, if one of them does not parse or is missing.
 */
export async function configurationFiles(folder) {
  if (!existsSync(path.join(folder, CONFIG_FILE))) return [];
  const { build, stop } = await import('esbuild');
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [CONFIG_FILE],
    bundle: true,
    packages: 'external',
    format: 'esm',
    loader: Object.fromEntries(ASSETS.map((ending) => [ending, 'empty'])),
    // Without the folder's own path aliases, so that the search stops at `galleria-mall`.
    tsconfigRaw: {},
    metafile: true,
    write: false,
    outdir: COPIES,
    logLevel: 'silent',
  })
    .catch((/** @type {import('esbuild').BuildFailure} */ failure) => {
      const faults = failure.errors?.map(({ location: at, text }) => (at ? `${at.file}:${at.line}: ${text}` : text));
      throw faults ? new Error(faults.join('\n')) : failure;
    })
    .finally(stop);
  return Object.keys(metafile.inputs)
    .map((file) => path.resolve(folder, file))
    .sort();
}

/**
 * Inside the site, the folder's files are compiled as Galleria's own are, whatever its package.json and tsconfig.json say.
 * @param {string} folder
 * @param {string} site
 * @returns {Promise<string[]>} The originals.
 */
export async function copyConfiguration(folder, site) {
  const files = await configurationFiles(folder);
  const root = commonFolder(folder, files);
  /** @type {(file: string) => string} */
  const copyOf = (file) => path.join(site, COPIES, path.relative(root, file));
  for (const file of files) writeIfChanged(copyOf(file), readFileSync(file));

  const entry = path.relative(site, copyOf(path.join(folder, CONFIG_FILE))).replace(/\.ts$/, '');
  const source = files.length > 0 ? `export { default } from ${JSON.stringify(`./${entry}`)};` : 'export default {};';
  writeIfChanged(path.join(site, CONFIG_FILE), `${source}\n`);
  const wanted = new Set(files.map(copyOf));
  // Another command's draft is none of this one's business.
  const isDraft = /\.[\da-f-]{36}$/;
  for (const copy of filesAt(path.join(site, COPIES))) {
    if (!wanted.has(copy) && !isDraft.test(copy)) rmSync(copy, { force: true });
  }
  return files;
}
