import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compilePrograms } from '@/lib/cli/compile.mjs';
import { projectRoot } from '@/lib/cli/install.mjs';

// A command that cannot be compiled runs from source without a word, so no other test would notice.
test('the engine compiles, and Node loads it without help', async () => {
  const boot = path.join(await compilePrograms(projectRoot, []), 'boot.mjs');
  expect(() => execFileSync(process.execPath, [boot], { stdio: 'pipe' })).not.toThrow();
});
