#!/usr/bin/env node
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, projectRoot, requireNode } from './install.mjs';
// Plain JavaScript without dependencies, because it runs before anything is installed.
import { prepareSite } from './prepare-site.mjs';

requireNode();
if (existsSync(path.join(projectRoot, 'package-lock.json'))) ensureInstalled();

// The path that was typed counts too: a checkout that npm has linked is installed as well.
const isInstalled = [projectRoot, process.argv[1] ?? ''].some((place) =>
  place.split(path.sep).includes('node_modules'),
);
const root = isInstalled ? prepareSite() : projectRoot;

const { register } = await import('tsx/esm/api');
register({ tsconfig: path.join(root, 'tsconfig.json') });
await import(pathToFileURL(path.join(root, 'lib/cli/main.ts')).href);
