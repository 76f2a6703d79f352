import { directionOf } from '@/lib/platform/i18n/direction';

/** The attributes of an element whose text is in another language than the page's. */
export const writtenIn = (language: string): { lang: string; dir: 'ltr' | 'rtl' } => ({
  lang: language,
  dir: directionOf(language),
});
