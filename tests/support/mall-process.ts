import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** A developer's own settings must never point a test at their real mall. */
export function withoutMallSettings(env) {
  for (const name of Object.keys(env)) {
    if (/^(GALLERIA_|MEILISEARCH_|DATABASE_URL$|PORT$)/.test(name)) delete env[name];
  }
  return env;
}

export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a command of the project with the given settings and the gateways' stand-ins alone, and gathers what it prints. */
export function launch([program, ...words], settings, cwd = undefined) {
  const { NODE_ENV: _, ...inherited } = withoutMallSettings({ ...process.env });
  const { GALLERIA_STRIPE_URL, GALLERIA_PAYPAL_URL } = process.env;
  // Sample files name pictures on real hosts.
  const env = { ...inherited, GALLERIA_OUTBOUND: 'off', GALLERIA_STRIPE_URL, GALLERIA_PAYPAL_URL, ...settings };
  const child = spawn(program, words, { env, cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const run = { child, stdout: '', stderr: '' };
  const exited = once(child, 'close').then(([code]) => code);
  const ready = new Promise((resolve, reject) => {
    for (const stream of ['stdout', 'stderr']) {
      child[stream].on('data', (chunk) => {
        run[stream] += chunk;
        if (run.stdout.includes('Data folder')) resolve();
      });
    }
    exited.then(() => reject(new Error(`The mall ended before it was ready:\n${run.stdout}${run.stderr}`)));
  });
  ready.catch(() => {});
  const stop = (signal = 'SIGINT') => {
    child.kill(signal);
    return exited;
  };
  return Object.assign(run, { ready, exited, stop });
}

export const galleria = (words, settings) => launch([process.execPath, 'lib/cli/galleria.mjs', ...words], settings);
