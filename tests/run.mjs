// `npm test`: installs and builds what is missing, then runs Vitest and the browser tests.
import { spawnSync } from 'node:child_process';
import { ensureInstalled, projectRoot, requireNode } from '../lib/cli/install.mjs';

function run(script, ...words) {
  const { status } = spawnSync(process.execPath, [script, ...words], { cwd: projectRoot, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

requireNode();
ensureInstalled();
const { findChromium } = await (await import('tsx/esm/api')).tsImport('./support/chromium.ts', import.meta.url);
if (!findChromium()) run('node_modules/@playwright/test/cli.js', 'install', 'chromium');

run('lib/cli/galleria.mjs', 'build');
run('node_modules/vitest/vitest.mjs', 'run');
run('node_modules/@playwright/test/cli.js', 'test');
run('node_modules/@playwright/test/cli.js', 'test', '--config', 'tests/sign-on');
