import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** @type {{ version: string, files: string[], dependencies: Record<string, string> }} */
export const manifest = JSON.parse(readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));

const lockFile = path.join(projectRoot, 'package-lock.json');
const stampFile = path.join(projectRoot, 'node_modules', '.galleria-installed');

/**
 * @param {string} sentence
 * @returns {never}
 */
export function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** @returns {void} */
export function requireNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Galleria needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  }
}

/**
 * Installs the packages unless this lock file's are there already. The stamp is written last, so an install that was
 * cut short is taken up again.
 * @returns {void}
 */
export function ensureInstalled() {
  const wanted = createHash('sha256').update(readFileSync(lockFile)).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === wanted) return;

  console.log('Installing packages. This takes a minute or two, once.');
  // No package needs its install script: the one that PostgreSQL's has is run when the database starts.
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const npm = spawnSync(`npm install ${flags.join(' ')}`, { cwd: projectRoot, stdio: 'inherit', shell: true });
  if (npm.status !== 0) fail('The packages could not be installed; npm gives the reason above.');
  writeFileSync(stampFile, wanted);
}
