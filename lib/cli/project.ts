// The folder that the operator works in: the checkout, or the one that Galleria is installed in.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/platform/config/environment';
import { CONFIG_FILE, configurationFiles, copyConfiguration } from './configuration.mjs';
import { projectRoot } from './install.mjs';

const OLD_SITES_KEPT = 1;
const TSCONFIG = {
  extends: 'galleria-mall/tsconfig.json',
  compilerOptions: { incremental: false },
  include: ['**/*.ts', '**/*.tsx'],
  exclude: ['node_modules'],
};

const siteFile = path.join(projectRoot, 'site.json');
const isInstalled = existsSync(siteFile);

export const projectFolder: string = isInstalled ? JSON.parse(readFileSync(siteFile, 'utf8')).folder : projectRoot;

/** Brings the site's copy up to date, and gives the files that the configuration consists of. */
export function gatherConfiguration(): Promise<string[]> {
  const gathering = isInstalled ? copyConfiguration(projectFolder, projectRoot) : configurationFiles(projectFolder);
  return gathering.catch((error: Error) => {
    throw new SetupError(`${CONFIG_FILE} cannot be read:\n${error.message}`);
  });
}

export async function loadConfiguration(): Promise<void> {
  await gatherConfiguration();
  await import('@/lib/boot').catch((error: Error) => {
    if (error instanceof SetupError) throw error;
    // The stack names the site's copies, and it is the originals that are to be mended.
    const places = error.stack?.split('\n').filter((line) => line.includes(path.join(projectRoot, 'project')));
    const lines = [error.message, ...(places ?? [])]
      .join('\n')
      .replaceAll(path.join(projectRoot, 'project'), projectFolder);
    throw isInstalled ? new SetupError(`${CONFIG_FILE} cannot be loaded:\n${lines}`) : error;
  });
}

/** Gives editors the configuration's types, and deletes the sites of versions before the last one, which may still run. */
export function tidyInstallation(): void {
  if (!isInstalled) return;
  const tsconfig = path.join(projectFolder, 'tsconfig.json');
  if (!existsSync(tsconfig)) writeFileSync(tsconfig, `${JSON.stringify(TSCONFIG, null, 2)}\n`);

  const sites = path.dirname(projectRoot);
  const others = readdirSync(sites)
    .map((name) => path.join(sites, name))
    .filter((site) => site !== projectRoot && existsSync(path.join(site, 'site.json')))
    .sort((one, other) => statSync(other).mtimeMs - statSync(one).mtimeMs);
  for (const site of others.slice(OLD_SITES_KEPT)) rmSync(site, { recursive: true, force: true });
}
