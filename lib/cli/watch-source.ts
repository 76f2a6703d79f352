import { watch, watchFile } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './install.mjs';
import { gatherConfiguration } from './project';

const SETTLE_MS = 1000;

/** Of the worker's source, the configuration included. Next.js reloads the web server's code by itself. */
export function onSourceChange(react: () => void): void {
  const watched = new Set<string>();
  let pending: NodeJS.Timeout | undefined;

  async function followConfiguration(): Promise<void> {
    for (const file of await gatherConfiguration()) {
      // By its name, since an editor may save by putting another file in its place.
      if (!watched.has(file)) watchFile(file, { interval: SETTLE_MS }, changed);
      watched.add(file);
    }
  }
  const complain = (error: Error): void => console.error(error.message);
  function changed(): void {
    clearTimeout(pending);
    pending = setTimeout(() => followConfiguration().then(react, complain), SETTLE_MS);
  }

  for (const source of ['lib/engine', 'lib/modules', 'lib/platform'])
    watch(path.join(projectRoot, source), { recursive: true }, changed);
  followConfiguration().catch(complain);
}
