import { galleria } from '../support/mall-process';

/** Runs the command on the tests' own mall. With `--json`, all of standard output must be the answer. */
export async function command(words, settings = {}) {
  const { DATABASE_URL, GALLERIA_DATA_DIR } = process.env;
  const run = galleria(words, { DATABASE_URL, GALLERIA_DATA_DIR, ...settings });
  const code = await run.exited;
  const { stdout, stderr } = run;
  return { code, stdout, stderr, answer: words.includes('--json') ? JSON.parse(stdout) : undefined };
}
