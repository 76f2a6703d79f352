// Loading the source file by file, through tsx, costs each process seconds, a thread and a helper process.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ASSETS, CONFIG_FILE } from './configuration.mjs';
import { filesAt, fingerprintOf } from './source-files.mjs';

const PROGRAMS = {
  main: 'lib/cli/main.ts',
  boot: 'lib/boot.ts',
  preparer: 'lib/cli/preparer-process.ts',
  web: 'lib/web/server.ts',
  worker: 'lib/cli/worker-process.ts',
};
// `project` is an installed site's copy of its configuration.
const SOURCES = ['lib', 'components', 'project', 'package.json', 'tsconfig.json', CONFIG_FILE];
const USER_MARK = 'used-by-';

/**
 * Compiles the command line, the web server and the worker, unless this source has been compiled already.
 * @param {string} root
 * @param {string[]} configuration The files that it consists of.
 * @returns {Promise<string>} The folder that holds a `.mjs` for each of `PROGRAMS`.
 */
export async function compilePrograms(root, configuration) {
  const shelf = path.join(root, 'node_modules', '.cache', 'galleria');
  const sources = [...SOURCES, ...configuration];
  // The programs name the folder that they were made from.
  const folder = path.join(shelf, fingerprintOf(root, sources, root).slice(0, 12));
  const isNew = !existsSync(folder);
  if (isNew) await compileInto(folder, root, sources);
  markAsUsed(folder);
  if (isNew) deleteUnused(shelf);
  return folder;
}

/**
 * @param {string} folder
 * @param {string} root
 * @param {string[]} sources
 * @returns {Promise<void>}
 */
async function compileInto(folder, root, sources) {
  const { build, stop } = await import('esbuild');
  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}.`);
  chmodSync(draft, 0o755);
  markAsUsed(draft);
  try {
    await build({
      absWorkingDir: root,
      tsconfig: path.join(root, 'tsconfig.json'),
      entryPoints: PROGRAMS,
      outdir: draft,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      // What the source loads on demand stays in a file of its own.
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: `node${process.versions.node}`,
      define: { COMPILED_FOLDER: JSON.stringify(folder) },
      // Only a configuration's pages import these, and only Next.js loads those.
      loader: Object.fromEntries([...ASSETS, '.css', '.module.css'].map((ending) => [ending, 'empty'])),
      plugins: [packagesJson, keepingPlaces(sources.flatMap((place) => filesAt(path.resolve(root, place))))],
      logLevel: 'silent',
    }).finally(stop);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Unless another command was quicker.
    if (!existsSync(folder)) throw error;
  }
}

/**
 * Node wants an attribute on each import of JSON, which the source does not give.
 * @type {import('esbuild').Plugin}
 */
const packagesJson = {
  name: 'JSON from packages',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@?\w.*\.json$/ }, ({ path: name, importer }) => ({
      path: createRequire(importer).resolve(name),
    })),
};

/**
 * A file that asks where it is, to find its neighbours, is told the place of its source.
 * @param {string[]} files
 * @returns {import('esbuild').Plugin}
 */
function keepingPlaces(files) {
  const asking = files.filter((file) => /\.m?[jt]sx?$/.test(file) && readFileSync(file).includes('import.meta'));
  const filter = new RegExp(`^(${asking.map((file) => file.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})$`);
  return {
    name: 'places of the source',
    setup: ({ onLoad }) =>
      onLoad({ filter }, ({ path: file }) => {
        const places = { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) };
        const contents = readFileSync(file, 'utf8').replace(/\bimport\.meta\.(url|filename|dirname)\b/g, (_, part) =>
          JSON.stringify(places[/** @type {keyof typeof places} */ (part)]),
        );
        return { contents, loader: 'default' };
      }),
  };
}

/**
 * A running mall goes on loading from its folder, whatever has been compiled since.
 * @param {string} folder
 * @returns {void}
 */
function markAsUsed(folder) {
  const mark = path.join(folder, `${USER_MARK}${process.pid}`);
  try {
    writeFileSync(mark, '');
    process.once('exit', () => rmSync(mark, { force: true }));
  } catch {
    // Where nothing can be written, as in a read-only container, nothing is deleted either.
  }
}

/**
 * @param {string} shelf
 * @returns {void}
 */
function deleteUnused(shelf) {
  for (const name of readdirSync(shelf)) {
    const folder = path.join(shelf, name);
    const marks = filesAt(folder).filter((file) => path.basename(file).startsWith(USER_MARK));
    const isUsed = marks.some((mark) => isRunning(Number(path.basename(mark).slice(USER_MARK.length))));
    if (!isUsed) rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}
