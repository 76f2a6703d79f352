import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@/lib/platform/config/environment';
import { lockFolder } from './folder-lock';
import { projectRoot } from './install.mjs';
import { Lifetime } from './lifetime';
import { answer } from './output';
import { step } from './progress';
import { gatherConfiguration, projectFolder, tidyInstallation } from './project';
import { fingerprintOf } from './source-files.mjs';

const SOURCES = [
  'app',
  'components',
  'lib',
  'galleria.config.ts',
  'middleware.ts',
  'next.config.js',
  'postcss.config.js',
];
const stampFile = path.join(projectRoot, '.next', 'galleria-sources');

export const nextEnvironment = { NEXT_TELEMETRY_DISABLED: '1' };

/** A build names the folder that it was made in. */
async function fingerprint(): Promise<string> {
  const lockFile = path.join(projectFolder, 'package-lock.json');
  return `${path.resolve(projectRoot)} ${fingerprintOf(projectRoot, [...SOURCES, lockFile, ...(await gatherConfiguration())])}`;
}

export async function isBuildStale(): Promise<boolean> {
  return !existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== (await fingerprint());
}

export async function buildIfStale(lifetime: Lifetime): Promise<void> {
  if (await isBuildStale()) await step('Building the site, which takes about a minute', () => buildInTurn(lifetime));
}

export async function build(): Promise<void> {
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    const wasStale = await isBuildStale();
    await buildIfStale(lifetime);
    await answer({ built: wasStale }, wasStale ? 'The site is built.' : 'The build is up to date.');
  });
}

/** Two malls can share a checkout, so one builds while the other waits. */
async function buildInTurn(lifetime: Lifetime): Promise<void> {
  const sourceFolder = path.join(projectRoot, 'app');
  let lock = await lockFolder(sourceFolder, () => false);
  for (; !lock; lock = await lockFolder(sourceFolder, () => false)) await sleep(1000);
  try {
    if (await isBuildStale()) await runNextBuild(lifetime);
  } finally {
    lock.release();
  }
}

async function runNextBuild(lifetime: Lifetime): Promise<void> {
  const sources = await fingerprint();
  rmSync(stampFile, { force: true });
  const tether = new URL('./end-with-parent.mjs', import.meta.url).href;
  const nextCommand = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const builder = spawn(process.execPath, ['--import', tether, nextCommand, 'build'], {
    cwd: projectRoot,
    env: { ...process.env, ...nextEnvironment, NODE_ENV: 'production', BUILD_FINGERPRINT: sources.slice(-20) },
  });
  lifetime.atEnd(async () => void builder.kill());
  const [output, errors, [code]] = await Promise.all([
    text(builder.stdout),
    text(builder.stderr),
    once(builder, 'exit'),
  ]);
  if (code !== 0) throw new SetupError(`${output}${errors}\nThe build failed; its output is above.`);
  writeFileSync(stampFile, sources);
  tidyInstallation();
}
