import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flattened } from '@/lib/platform/i18n/catalogues';
import { placeholdersOf } from '@/lib/platform/i18n/message-syntax';
import { de } from '@/lib/platform/i18n/messages/de';
import { en } from '@/lib/platform/i18n/messages/en';
import { es } from '@/lib/platform/i18n/messages/es';

const FOLDER = 'lib/platform/i18n/messages';
const catalogues = { en, de, es };
const english = new Map(flattened(en));

function entriesOfFiles(language) {
  return readdirSync(`${FOLDER}/${language}`)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) =>
      flattened(
        JSON.parse(readFileSync(`${FOLDER}/${language}/${file}`, 'utf8')),
        /^admin-/.test(file) ? 'admin.' : '',
      ),
    );
}

function argumentsOf(key, text) {
  const names = /^mail(Templates|Server)\..*\.(subject|body)$/.test(key)
    ? [...text.matchAll(/\{\{-? *([\w.]+)|include '([\w-]+)'/g)].map((match) => match[1] ?? match[2])
    : [...placeholdersOf(text).keys()];
  return [...new Set(names)].sort().join();
}

test.for(['de', 'es'])('%s has every English key, and no other', (language) => {
  const own = new Map(flattened(catalogues[language]));

  expect([...english.keys()].filter((key) => !own.get(key))).toEqual([]);
  expect([...own.keys()].filter((key) => !english.has(key))).toEqual([]);
});

test.for(['de', 'es'])('each %s message parses, and has the arguments of the English one', (language) => {
  const differing = flattened(catalogues[language]).filter(
    ([key, text]) => english.has(key) && argumentsOf(key, text) !== argumentsOf(key, english.get(key)),
  );

  expect(differing).toEqual([]);
});

test.for(['en', 'de', 'es'])('every file of %s is registered, and none shadows a key of another', (language) => {
  const keys = entriesOfFiles(language).map(([key]) => key);
  const registered = new Map(flattened(catalogues[language]));

  expect(keys.toSorted().filter((key, at, sorted) => key === sorted[at - 1])).toEqual([]);
  expect(keys.filter((key) => !registered.has(key))).toEqual([]);
});
