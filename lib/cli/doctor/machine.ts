// Checks that need no database.

import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import path from 'node:path';
import { isBuildStale } from '@/lib/cli/build';
import { gatherConfiguration, loadConfiguration, projectFolder } from '@/lib/cli/project';
import { checkSuperUserVariables } from '@/lib/cli/super-user';
import { dataPath, environment, variableNames } from '@/lib/platform/config/environment';
import { type Finding, fault, ok, warning } from './finding';

const LEAST_GIGABYTES = 2;

export function checkSettings(): Finding {
  const { GALLERIA_RATE_LIMITS } = environment();
  checkSuperUserVariables();
  const unknown = Object.keys(process.env).filter(
    (name) => name.startsWith('GALLERIA_') && !variableNames.includes(name),
  );
  if (unknown.length > 0)
    return warning(`Galleria does not read ${unknown.join(', ')}.`, 'Check the spelling against docs/running.md.');
  if (!GALLERIA_RATE_LIMITS)
    return warning('Nothing slows down the guessing of passwords by address.', 'Unset GALLERIA_RATE_LIMITS.');
  return ok(`They are valid, on Node.js ${process.versions.node}.`);
}

export async function checkConfiguration(): Promise<Finding> {
  await loadConfiguration();
  const hasFile = (await gatherConfiguration()).length > 0;
  const source = hasFile ? 'galleria.config.ts loads' : `${projectFolder} has no galleria.config.ts, and needs none`;
  return ok(`${source}. ${(await isBuildStale()) ? 'The next start builds the site.' : 'The build is up to date.'}`);
}

const nearestExisting = (place: string): string => (existsSync(place) ? place : nearestExisting(path.dirname(place)));

export function checkDataFolder(): Finding {
  const folder = nearestExisting(dataPath());
  if (!statSync(folder).isDirectory())
    return fault(`${folder} is not a folder.`, 'Set GALLERIA_DATA_DIR to another place.');
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    return fault(`${folder} cannot be written to.`, 'Run as its owner, or set GALLERIA_DATA_DIR to another folder.');
  }
  const secrets = dataPath('secrets.json');
  if (existsSync(secrets) && statSync(secrets).mode & 0o077)
    return warning('Other users may read the mall’s keys.', `chmod 600 ${secrets}`);
  const { bavail, bsize } = statfsSync(folder);
  const gigabytes = (bavail * bsize) / 1e9;
  const detail = `${dataPath()} has ${gigabytes.toFixed(1)} GB free.`;
  return gigabytes < LEAST_GIGABYTES ? warning(detail, 'Delete old backups, or move to a larger disk.') : ok(detail);
}
