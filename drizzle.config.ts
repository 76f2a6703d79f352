import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: ['./lib/engine/**/schema.ts', './lib/platform/*/schema.ts'],
  out: './drizzle',
});
