import { existsSync } from 'node:fs';
import path from 'node:path';

/** CHROMIUM_PATH, else one on the PATH, else the one packaged for Linux. Undefined leaves it to Playwright. */
export async function chromiumPath() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = ['chromium', 'google-chrome'].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const installed = candidates.find(existsSync);
  if (installed || process.platform !== 'linux') return installed;
  return (await import('@sparticuz/chromium')).default.executablePath();
}
