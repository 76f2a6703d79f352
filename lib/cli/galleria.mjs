#!/usr/bin/env node
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compilePrograms } from './compile.mjs';
import { configurationFiles, copyConfiguration } from './configuration.mjs';
import { ensureInstalled, projectRoot, requireNode } from './install.mjs';
import { isSupervisor } from './is-supervisor.mjs';
// Plain JavaScript without dependencies, because it runs before anything is installed.
import { prepareSite } from './prepare-site.mjs';

requireNode();
if (existsSync(path.join(projectRoot, 'package-lock.json'))) ensureInstalled();

// The path that was typed counts too: a checkout that npm has linked is installed as well.
const isInstalled = [projectRoot, process.argv[1] ?? ''].some((place) =>
  place.split(path.sep).includes('node_modules'),
);
const { site: root, folder } = isInstalled ? prepareSite() : { site: projectRoot, folder: projectRoot };

/** @type {(file: string) => Promise<unknown>} */
const load = (file) => import(pathToFileURL(file).href);

/** @returns {Promise<string>} */
async function compiledCommand() {
  const configuration = await (isInstalled ? copyConfiguration(folder, root) : configurationFiles(folder));
  const programs = await compilePrograms(root, configuration);
  if (!isSupervisor) await load(path.join(programs, 'boot.mjs'));
  return path.join(programs, 'main.mjs');
}

/** @returns {Promise<string>} */
async function commandFromSource() {
  await load(path.join(root, 'lib/cli/from-source.mjs'));
  return path.join(root, 'lib/cli/main.ts');
}

// What cannot be compiled, or then not be loaded, runs from source, where a fault is reported with its file and line.
await load(await (process.argv.includes('--dev') ? commandFromSource() : compiledCommand().catch(commandFromSource)));
