// For a running mall whose configuration is examples/galleria.config.ts, named by TEST_MALL_PORT and TEST_MALL_PASSWORD.
import { defineConfig } from '@playwright/test';
import ordinary from '../../playwright.config';

export default defineConfig({
  ...ordinary,
  testDir: '.',
  outputDir: '../../test-results',
  globalSetup: undefined,
  projects: undefined,
});
