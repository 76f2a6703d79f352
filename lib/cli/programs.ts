/** Defined by `compile.mjs`, and by nothing when this runs from source. */
declare const COMPILED_FOLDER: string | undefined;

const SOURCES = { web: 'lib/web/server.ts', worker: 'lib/cli/worker-process.ts' };

export interface Program {
  file: string;
  execArgv: string[];
}

/** The web server and the worker run as the command itself does: compiled, or from source. */
export function programOf(name: keyof typeof SOURCES): Program {
  return typeof COMPILED_FOLDER === 'string'
    ? { file: `${COMPILED_FOLDER}/${name}.mjs`, execArgv: [] }
    : { file: SOURCES[name], execArgv: ['--import', 'tsx/esm'] };
}
