import type { Db } from '@/lib/platform/db/handles';
import type { Localized } from '@/lib/platform/i18n/localized';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { homeSections } from './home/schema';
import { headedTextAsHtml } from './pages/headed-text';
import { pages } from './pages/schema';

const startingSections = [
  { kind: 'banner' },
  { kind: 'categories' },
  { kind: 'specials', count: 4 },
  { kind: 'new' },
  { kind: 'best-selling', count: 4 },
] as const;

/** A home page that fills itself as the store does, and drafts of the pages that every store needs. */
export async function installStartingContent(db: Db, language: string): Promise<void> {
  const { about, terms, privacy } = messagesFor(language).admin.pages.starting;
  const own = (text: string): Localized => ({ [language]: text });
  const outline = (parts: Record<string, string>): Localized =>
    own(headedTextAsHtml(Object.values(parts).join('\n\n')));
  await db.insert(homeSections).values(startingSections.map((section, position) => ({ ...section, position })));
  await db.insert(pages).values([
    { slug: 'about', title: own(about.title), body: outline(about.parts) },
    { slug: 'terms', title: own(terms.title), isTerms: true },
    { slug: 'privacy', title: own(privacy.title), body: outline(privacy.parts) },
  ]);
}
