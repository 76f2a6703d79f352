import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { forAdminBrowser } from '@/lib/platform/i18n/audiences';
import { en } from '@/lib/platform/i18n/messages/en';

const sources = new Map(
  ['app', 'components', 'lib'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.(tsx?|css)$/.test(file))
      .map((file) => [`${folder}/${file}`, readFileSync(`${folder}/${file}`, 'utf8')]),
  ),
);

const findAll = (files, pattern) =>
  files.flatMap((file) => [...sources.get(file).matchAll(pattern)].map(([found]) => `${file}: ${found.trim()}`));
const filesIn = (pattern) => [...sources.keys()].filter((file) => pattern.test(file));

const PHYSICAL_CLASS =
  /(?<=[\s'"`:])(?<!(?:rtl|ltr):)-?(?:(?:(?:scroll-)?[mp][lr]|left|right)-(?:[\d[(]|auto|full|px)|(?:border-[lr]|rounded-[tb]?[lr]|(?:text|float|clear)-(?:left|right))(?![a-z]))/g;
const PHYSICAL_STYLE =
  /\b(?:(?:margin|padding|border)(?:-left|-right|Left|Right)|(?:text-align|textAlign|float): '?(?:left|right))|^\s*(?:left|right): [\d-]/gm;

test('the layout names no side, so that it mirrors in a right-to-left language', () => {
  const pages = filesIn(/^(app|components)\//);
  const examples = '"ml-2 sm:pr-px -left-1/2 text-right border-l rounded-tr-lg ms-2 border-line rounded-lg rtl:left-0"';

  expect(examples.match(PHYSICAL_CLASS)).toHaveLength(6);
  expect([...findAll(pages, PHYSICAL_CLASS), ...findAll(pages, PHYSICAL_STYLE)]).toEqual([]);
});

test("the storefront takes its words from the shop, which knows the store's rewordings", () => {
  const pages = filesIn(/^(app\/s|components\/storefront)\//);

  expect(findAll(pages, /\b(?:translatorFor|messagesFor|wordingFor)\([^,()]*\)/g)).toEqual([]);
});

function resolve(specifier, from) {
  const base = specifier.startsWith('@/') ? specifier.slice(2) : path.join(path.dirname(from), specifier);
  return ['.ts', '.tsx', '/index.ts'].map((ending) => base + ending).find(existsSync);
}

/** The files that a browser loads with the client components of a folder. */
function inBrowser(folder) {
  const reached = new Set(filesIn(folder).filter((file) => sources.get(file).startsWith("'use client'")));
  for (const file of reached) {
    for (const [, specifier] of sources
      .get(file)
      .matchAll(/^(?:import|export) (?!type )[^;]*?from '((?:@\/|\.)[^']+)'/gm)) {
      const next = resolve(specifier, file);
      if (next && !sources.get(next).startsWith("'use server'")) reached.add(next);
    }
  }
  return [...reached];
}

test('no bundle holds the messages, and the storefront has no translator in the browser', () => {
  expect(inBrowser(/^(app|components)\//).filter((file) => file.includes('i18n/messages'))).toEqual([]);
  expect(findAll(inBrowser(/^(app\/s|components\/storefront)\//), /from 'use-intl/g)).toEqual([]);
});

test("the admin's pages carry every section of the messages that their scripts and forms name", () => {
  const unsent = Object.keys(en)
    .filter((section) => !(section in forAdminBrowser(en)))
    .join('|');

  expect(unsent).toContain('storefront');
  expect(
    findAll(
      inBrowser(/^components\/admin\//),
      new RegExp(`\\b(?:t|useTranslations)\\(['\`](?:${unsent})[.'][\\w.]*`, 'g'),
    ),
  ).toEqual([]);
  expect(
    findAll(filesIn(/^components\/admin\//), new RegExp(`(?:label|hint|title): ['\`](?:${unsent})\\.[\\w.]*`, 'g')),
  ).toEqual([]);
});
