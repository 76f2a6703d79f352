import { fileURLToPath } from 'node:url';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

// These change what is the whole mall's, so they run after the others, one at a time.
const ALONE = 'tests/**/*.alone.test.ts';
// These watch every write to their database, so each has one of its own, and a process that reaches nothing else.
const APART = 'tests/**/*.apart.test.ts';

const project = (test: ViteUserConfig['test']): ViteUserConfig => ({
  resolve: {
    alias: {
      '@': fileURLToPath(new URL('.', import.meta.url)),
      'galleria-mall/storefront': fileURLToPath(new URL('./components/storefront/index.ts', import.meta.url)),
      'galleria-mall/client': fileURLToPath(new URL('./components/storefront/client.ts', import.meta.url)),
      'galleria-mall': fileURLToPath(new URL('./lib/index.ts', import.meta.url)),
    },
  },
  // Each test opens stores of its own, so the files can share a process and a database.
  test: { isolate: false, testTimeout: 60_000, hookTimeout: 60_000, ...test },
});

export default defineConfig(
  project({
    globalSetup: 'tests/support/database.ts',
    projects: [
      project({
        name: 'stores',
        include: ['tests/**/*.test.ts'],
        exclude: ['tests/faults/**', ALONE, APART],
        maxWorkers: 2,
      }),
      project({ name: 'apart', include: [APART], setupFiles: 'tests/support/apart.ts', isolate: true, maxWorkers: 2 }),
      project({ name: 'whole mall', include: [ALONE], maxWorkers: 1, sequence: { groupOrder: 1 } }),
    ],
  }),
);
