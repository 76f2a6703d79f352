// Single sign-on needs a mall that calls out. The other browser tests' must not, since their files name real hosts.
import { defineConfig } from '@playwright/test';
import ordinary from '../../playwright.config';

export default defineConfig({
  ...ordinary,
  testDir: '.',
  testMatch: '*.spec.ts',
  outputDir: '../../test-results/sign-on',
  globalSetup: './browser-mall.ts',
  projects: undefined,
});
