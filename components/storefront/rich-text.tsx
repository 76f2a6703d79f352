import type { ReactNode } from 'react';
import { linksInLanguage } from '@/lib/platform/i18n/language-paths';
import { currentShop } from './shop';

/** HTML that was sanitised when it was saved. Its links to the store's own pages keep the shopper's language. */
export async function RichText({ html, className }: { html: string; className: string }): Promise<ReactNode> {
  const { profile, language } = await currentShop();
  const __html = linksInLanguage(profile, language, html);
  // An untranslated text may run the other way than its page.
  return <div dir="auto" className={`rich-text ${className}`} dangerouslySetInnerHTML={{ __html }} />;
}
