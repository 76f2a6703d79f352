import { defineConfig } from 'galleria-mall';

// Modules, hooks and pages of your own go here: see docs/extending.md.
export default defineConfig({});
