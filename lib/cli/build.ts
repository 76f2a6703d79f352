import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@/lib/platform/config/environment';
import { lockFolder } from './folder-lock';
import { projectRoot } from './install.mjs';
import type { Lifetime } from './lifetime';
import { step } from './progress';

const SOURCES = [
  'app',
  'components',
  'languages',
  'lib',
  'galleria.config.ts',
  'middleware.ts',
  'next.config.js',
  'postcss.config.js',
  'package-lock.json',
];
const stampFile = path.join(projectRoot, '.next', 'galleria-sources');

export const nextEnvironment = { NEXT_TELEMETRY_DISABLED: '1' };

function filesAt(place: string): string[] {
  const stats = statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return readdirSync(place)
    .sort()
    .flatMap((name) => filesAt(path.join(place, name)));
}

/** By content, because a checkout or a copy changes every file's date. */
function fingerprint(): string {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((source) => filesAt(path.join(projectRoot, source)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function isBuildStale(): boolean {
  return !existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== fingerprint();
}

export async function buildIfStale(lifetime: Lifetime): Promise<void> {
  if (isBuildStale()) await step('Building the site, which takes about a minute', () => build(lifetime));
}

/** Two malls can share a checkout, so one builds while the other waits. */
async function build(lifetime: Lifetime): Promise<void> {
  const sourceFolder = path.join(projectRoot, 'app');
  let lock = await lockFolder(sourceFolder, () => false);
  for (; !lock; lock = await lockFolder(sourceFolder, () => false)) await sleep(1000);
  try {
    if (isBuildStale()) await runNextBuild(lifetime);
  } finally {
    lock.release();
  }
}

async function runNextBuild(lifetime: Lifetime): Promise<void> {
  const sources = fingerprint();
  rmSync(stampFile, { force: true });
  const tether = new URL('./end-with-parent.mjs', import.meta.url).href;
  const nextCommand = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const builder = spawn(process.execPath, ['--import', tether, nextCommand, 'build'], {
    cwd: projectRoot,
    env: { ...process.env, ...nextEnvironment, NODE_ENV: 'production' },
  });
  lifetime.atEnd(async () => void builder.kill());
  const [output, errors, [code]] = await Promise.all([
    text(builder.stdout),
    text(builder.stderr),
    once(builder, 'exit'),
  ]);
  if (code !== 0) throw new SetupError(`${output}${errors}\nThe build failed; its output is above.`);
  writeFileSync(stampFile, sources);
}
