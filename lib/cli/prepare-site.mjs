// Next.js builds nothing inside node_modules. So an installed Galleria runs from a copy of itself, the site.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { CONFIG_FILE } from './configuration.mjs';
import { fail, manifest, projectRoot } from './install.mjs';
import { commonFolder, fingerprintOf, writeIfChanged } from './source-files.mjs';

const SITES = '.galleria-site';

const sources = ['package.json', ...manifest.files.filter((name) => !['docs', 'examples'].includes(name))];

/**
 * Makes the site of this version unless it is there, and gives it with the operator's folder. Each version has its own,
 * so that a command of a newer one leaves a running mall's files alone.
 * @returns {{ site: string, folder: string }}
 */
export function prepareSite() {
  const folder = folderWithConfiguration(process.cwd()) ?? process.cwd();
  const site = path.join(folder, SITES, fingerprintOf(projectRoot, sources).slice(0, 12));
  try {
    if (!existsSync(site)) copyPackage(site);
    const packages = linkPackages(site);
    writeIfChanged(path.join(site, 'site.json'), JSON.stringify({ folder, root: commonFolder(folder, packages) }));
  } catch (error) {
    fail(`Galleria could not prepare ${site}: ${/** @type {Error} */ (error).message}`);
  }
  process.env.GALLERIA_DATA_DIR ||= path.join(folder, '.galleria');
  return { site, folder };
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function folderWithConfiguration(folder) {
  if (existsSync(path.join(folder, CONFIG_FILE))) return folder;
  if (existsSync(path.join(folder, 'package.json')) || folder === path.dirname(folder)) return undefined;
  return folderWithConfiguration(path.dirname(folder));
}

/**
 * @param {string} site
 * @returns {void}
 */
function copyPackage(site) {
  mkdirSync(path.dirname(site), { recursive: true });
  // Tailwind reads this too, and under a bare `*` it would find no class in any file.
  writeFileSync(path.join(path.dirname(site), '.gitignore'), '/*\n');
  const draft = mkdtempSync(`${site}.`);
  try {
    for (const name of sources) cpSync(path.join(projectRoot, name), path.join(draft, name), { recursive: true });
    renameSync(draft, site);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Unless another command was quicker.
    if (!existsSync(site)) throw error;
  }
}

/**
 * Node finds most packages from the site by itself. Those that npm has put where only Galleria sees them get a link.
 * @param {string} site
 * @returns {string[]} Where they all are.
 */
function linkPackages(site) {
  return Object.keys(manifest.dependencies).map((name) => {
    const wanted = packageAsSeenFrom(projectRoot, name);
    if (!wanted) throw new Error(`the package ${name} is missing; run npm install.`);
    if (packageAsSeenFrom(site, name) !== wanted) {
      const link = path.join(site, 'node_modules', name);
      mkdirSync(path.dirname(link), { recursive: true });
      rmSync(link, { force: true });
      symlinkSync(path.relative(path.dirname(link), wanted), link);
    }
    return wanted;
  });
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {string | undefined}
 */
function packageAsSeenFrom(folder, name) {
  const places = createRequire(path.join(folder, 'package.json')).resolve.paths(name) ?? [];
  const found = places.map((place) => path.join(place, name)).find((place) => existsSync(place));
  return found && realpathSync(found);
}
