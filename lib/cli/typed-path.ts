import path from 'node:path';

/** From where the command was typed: `npm run` moves to the package's folder first. */
export const typedPath = (given: string): string => path.resolve(process.env.INIT_CWD ?? '', given);
