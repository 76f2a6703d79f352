import { accessSync, constants, mkdirSync } from 'node:fs';
import { dataPath, SetupError } from '@/lib/platform/config/environment';
import { createSecretsOnce, type MallKeys } from '@/lib/platform/config/secrets';
import { lockFolder } from './folder-lock';
import type { Lifetime } from './lifetime';

/** Takes the data folder for as long as this process lives. False when a running mall has it. */
export async function claimDataFolder(lifetime: Lifetime, keysIfNew?: MallKeys): Promise<boolean> {
  try {
    mkdirSync(dataPath(), { recursive: true });
    accessSync(dataPath(), constants.W_OK);
  } catch {
    throw new SetupError(`The data folder ${dataPath()} cannot be written to; set GALLERIA_DATA_DIR to another.`);
  }
  if (!(await lockFolder(dataPath(), () => lifetime.isEnding))) return false;
  createSecretsOnce(keysIfNew);
  return true;
}
