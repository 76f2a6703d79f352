#!/usr/bin/env node
// Plain JavaScript without dependencies, because it runs before anything is installed.
import path from 'node:path';
import { ensureInstalled, projectRoot } from './install.mjs';

ensureInstalled();
const { register } = await import('tsx/esm/api');
register({ tsconfig: path.join(projectRoot, 'tsconfig.json') });
await import(new URL('./main.ts', import.meta.url).href);
