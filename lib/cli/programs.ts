import path from 'node:path';
import { projectRoot } from './install.mjs';

/** Defined by `compile.mjs`, and by nothing when this runs from source. */
declare const COMPILED_FOLDER: string | undefined;

const SOURCES = {
  preparer: 'lib/cli/preparer-process.ts',
  web: 'lib/web/server.ts',
  worker: 'lib/cli/worker-process.ts',
};

let compiledFolder = typeof COMPILED_FOLDER === 'string' ? COMPILED_FOLDER : undefined;

export interface Program {
  file: string;
  execArgv: string[];
}

/** Children run as the command itself does: compiled, or from source. */
export function programOf(name: keyof typeof SOURCES): Program {
  return compiledFolder
    ? { file: path.join(compiledFolder, `${name}.mjs`), execArgv: [] }
    : {
        file: path.join(projectRoot, SOURCES[name]),
        execArgv: ['--import', new URL('./from-source.mjs', import.meta.url).href],
      };
}

/** From source, a fault is reported with its file and line. False if that is how they run already. */
export function fallBackToSource(): boolean {
  const wasCompiled = compiledFolder !== undefined;
  compiledFolder = undefined;
  return wasCompiled;
}
