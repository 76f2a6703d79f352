import type { Metadata } from 'next';
import { currentShop, type Shop } from '@/components/storefront/shop';
import { fillTemplate, type TemplateFacts } from '@/lib/engine/content/seo/fill-template';
import { getSeoTemplates, type TemplatedPage } from '@/lib/engine/content/seo/templates';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { shortened } from '@/lib/platform/text/plain-text';

/** About what a search engine shows. */
const DESCRIPTION_LENGTH = 160;

interface PublicPage {
  /** Without one, the page is titled by its name. */
  templates?: TemplatedPage;
  /** The description is plain text. */
  facts: TemplateFacts;
  /** Without its language, sort or filters. */
  path: string;
  page?: number;
  image?: string | null;
  isFiltered?: boolean;
}

async function wordsOf({ recall, profile }: Shop, { templates: kind, facts }: PublicPage): Promise<string[]> {
  const templates = kind && (await recall(getSeoTemplates, {}));
  const chosen = templates
    ? [templates[`${kind}Title`], templates[`${kind}Description`], templates[`${kind}Keywords`]]
    : ['$name · $store', '$description'];
  const description = shortened((facts.description ?? '').replace(/\s+/g, ' '), DESCRIPTION_LENGTH);
  return chosen.map((template) => fillTemplate(template, { ...facts, description, store: profile.name }));
}

/** What search engines and social sites read of a page that anyone may find. */
export async function publicMetadata(subject: PublicPage): Promise<Metadata> {
  const shop = await currentShop();
  const { profile, language, t } = shop;
  const { facts, path, page = 1, isFiltered } = subject;
  const [filled, written, keywords] = await wordsOf(shop, subject);
  const plain = filled || facts.name || profile.name;
  const title = page > 1 ? t('storefront.catalog.titleOfPage', { title: plain, page }) : plain;
  const description = written || profile.tagline || undefined;
  const heading = { title, description, keywords: keywords || undefined };
  // Filters combine without end, and show nothing that the plain list does not.
  if (isFiltered) return { ...heading, robots: { index: false } };

  const urlIn = (code: string): string =>
    profile.url + pathInLanguage(profile, code, page > 1 ? `${path}?page=${page}` : path);
  const translations = [profile.language, ...profile.furtherLanguages].map((code) => [code, urlIn(code)]);
  const image = subject.image ?? profile.bannerImage;
  return {
    ...heading,
    alternates: {
      canonical: urlIn(language),
      languages:
        translations.length > 1 ? Object.fromEntries([...translations, ['x-default', urlIn(profile.language)]]) : {},
    },
    openGraph: {
      type: 'website',
      title: facts.name ?? title,
      description,
      url: urlIn(language),
      siteName: profile.name,
      locale: openGraphLocale(language),
      images: image ? profile.url + imageUrl(image, 1200) : undefined,
    },
  };
}

function openGraphLocale(code: string): string {
  const { language, region } = new Intl.Locale(code).maximize();
  return region ? `${language}_${region}` : language;
}
