import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';
import { galleria } from '../support/mall-process';
import { sheetsOf } from '../transfer/exporting';

test('the command writes what its filters match, in the format that the name ends in', async () => {
  const store = await openStore();
  await addProduct(store, { slug: 'mug' });
  await addProduct(store, { slug: 'jug', published: false });
  const folder = await mkdtemp(path.join(tmpdir(), 'galleria-export-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const output = path.join(folder, 'drafts.xlsx');

  const { DATABASE_URL, GALLERIA_DATA_DIR } = process.env;
  const words = ['export', 'products', '--store', store.slug, '--published', 'no', '--output', output];
  expect(await galleria(words, { DATABASE_URL, GALLERIA_DATA_DIR }).exited).toBe(0);

  const [rows] = await sheetsOf(await readFile(output));
  expect(rows.map(([slug]) => slug)).toEqual(['Slug (Galleria)', 'jug']);
  expect(await readdir(folder)).toEqual(['drafts.xlsx']);
}, 120_000);
