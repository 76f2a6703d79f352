import { defineConfig } from '@playwright/test';
import { findChromium } from './tests/support/chromium';

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/support/browser-mall.ts',
  workers: 2,
  projects: [
    { name: 'stores', testIgnore: '*.alone.spec.ts' },
    // These change what is the whole mall's, so they run after the others.
    { name: 'whole mall', testMatch: '*.alone.spec.ts', dependencies: ['stores'] },
  ],
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
    launchOptions: {
      ...findChromium(),
      // No name resolves but the mall's own, and `*.test`, which stands for a store's custom domain.
      args: ['--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost'],
    },
  },
});
