import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { buffer, text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { withScratchFolder } from '@/lib/platform/files/scratch';
import { withZip, zipOf } from '@/lib/platform/files/zip';
import { zipped } from '../transfer/packing';

function unzipped(file, limits = { files: 10, unpackedBytes: 1000 }) {
  return withScratchFolder(async (folder) => {
    await writeFile(`${folder}/zip`, file);
    return withZip(`${folder}/zip`, limits, async (zip) =>
      Object.fromEntries(await Promise.all([...zip].map(async ([name, entry]) => [name, await text(entry.read())]))),
    );
  });
}

const replaced = (file, from, to) => Buffer.from(file.toString('latin1').replaceAll(from, to), 'latin1');

/** Changes a number in the directory's first entry. */
function withField(file, offset, value) {
  const copy = Buffer.from(file);
  copy.writeUInt16LE(value, copy.indexOf('PK\x01\x02') + offset);
  return copy;
}

test('files come back as they were written, and a later one is asked for after the earlier', async () => {
  let isWritten = false;
  function* first() {
    yield* ['Grö', '', Buffer.from('ße')];
    isWritten = true;
  }
  function* files() {
    yield { name: 'ä/first.txt', content: first() };
    yield { name: 'empty', content: [], isPacked: true };
    yield { name: 'last', content: [String(isWritten)] };
  }
  expect(await unzipped(await buffer(zipOf(files())))).toEqual({ 'ä/first.txt': 'Größe', empty: '', last: 'true' });
});

test('a source that fails, or a list that does, fails the zip', async () => {
  function* failing(item) {
    yield item;
    throw new Error('gone');
  }
  await expect(buffer(zipOf([{ name: 'a', content: failing('x') }]))).rejects.toThrow('gone');
  await expect(buffer(zipOf(failing({ name: 'a', content: ['x'] })))).rejects.toThrow('gone');
});

test('a reader that stops ends the sources, which were never far ahead of it', async () => {
  const ended = [];
  let made = 0;
  function* content() {
    try {
      for (; made < 10_000; made += 1) yield randomBytes(65_536);
    } finally {
      ended.push('content');
    }
  }
  function* files() {
    try {
      yield* [
        { name: 'a', content: content() },
        { name: 'b', content: ['x'] },
      ];
    } finally {
      ended.push('files');
    }
  }
  let read = 0;
  for await (const chunk of zipOf(files())) {
    read += chunk.length;
    if (read > 200_000) break;
  }
  expect(ended).toEqual(['content', 'files']);
  expect(made).toBeLessThan(50);
});

test('names are read as Windows, macOS and web services write them', async () => {
  const file = await zipped({ 'a_b.txt': 'x', _root: 'y', dir_: '' });
  const odd = replaced(replaced(replaced(file, 'a_b', 'a\\b'), '_root', '/root'), 'dir_', 'dir/');
  expect(await unzipped(odd)).toEqual({ 'a/b.txt': 'x', root: 'y' });
  expect(await unzipped(withField(await zipped({ größe: 'x' }), 8, 8))).toEqual({ größe: 'x' });
});

test.for([
  ['a changed byte', (file) => replaced(file, 'content', 'contest'), 'damaged'],
  ['a name that climbs out', (file) => replaced(file, 'up/a', '../a'), 'damaged'],
  ['a cut-off zip', (file) => file.subarray(0, -1), 'damaged'],
  ['a password', (file) => withField(withField(file, 8, 1), 10, 8), 'encrypted'],
  ['more than it declares', async () => withField(await zipped({ a: 'x'.repeat(5000) }), 24, 10), 'damaged'],
  ['too many bytes', () => zipped({ a: 'x'.repeat(600), b: 'x'.repeat(600) }), 'tooLarge'],
  ['too many files', () => zipped({ ...Array(11).fill('x') }), 'tooManyFiles'],
])('refuses %s', async ([, change, reason]) => {
  await expect(unzipped(await change(await zipped({ 'up/a': 'content' }, true)))).rejects.toMatchObject({ reason });
});
