import type { Metadata } from 'next';
import { cache } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { followRename } from '@/components/storefront/seo/follow-rename';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { currentShop } from '@/components/storefront/shop';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { ManufacturerView } from '@/lib/engine/catalog/manufacturers';
import { getShopManufacturer } from '@/lib/engine/catalog/shop-manufacturers';
import { orNull } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';
import { type ListChoices, parametersOf } from './list-choices';
import type { ListInput } from './list-input';
import { MANUFACTURERS_PATH, manufacturerPath } from './manufacturer-path';

/** What a list is, for its heading and its metadata alike. */
export interface ListDescription {
  title: string;
  /** Plain text, or empty. */
  description: string;
  /** Canonical: without language, filters, sort or page. */
  path: string;
  /** The pages between it and the home page. */
  trail: { path: string; name: string }[];
  category?: CategoryView;
  manufacturer?: ManufacturerView;
  /** What it holds before any filter. */
  input: ListInput;
  /** In place of the usual words for an empty list. */
  whenEmpty?: string;
  page: number;
  isFiltered: boolean;
}

type Subject = Omit<ListDescription, 'page' | 'isFiltered'>;

const namedLists = {
  specials: { onSpecial: true },
  new: { collection: 'new' },
  'best-sellers': { collection: 'best-sellers' },
} satisfies Record<string, ListInput>;

async function describeCategory(slug: string, query: string): Promise<Subject> {
  const category =
    (await currentShop()).categories.find((other) => other.slug === slug) ??
    (await followRename('categories', slug, { query }));
  return {
    title: category.name,
    description: category.description,
    path: categoryPath(slug),
    trail: category.ancestors.map((above) => ({ path: categoryPath(above.slug), name: above.name })),
    category,
    input: { category: slug },
  };
}

const describeManufacturer = cache(async (slug: string, query: string): Promise<Subject> => {
  const { ask, t } = await currentShop();
  const manufacturer =
    (await orNull(ask(getShopManufacturer, { slug }))) ?? (await followRename('manufacturers', slug, { query }));
  return {
    title: manufacturer.name,
    description: manufacturer.description,
    path: manufacturerPath(manufacturer.slug),
    trail: [{ path: MANUFACTURERS_PATH, name: t('storefront.manufacturers.title') }],
    manufacturer,
    input: { madeBy: manufacturer.slug },
  };
});

/** `query` is what a redirect keeps of the address. */
async function describeSubject([kind, segment = '']: string[], query: string): Promise<Subject> {
  const { t } = await currentShop();
  const slug = decodeSegment(segment).toLowerCase();
  switch (kind) {
    case 'categories':
      return describeCategory(slug, query);
    case 'manufacturers':
      return describeManufacturer(slug, query);
    case 'specials':
    case 'new':
    case 'best-sellers':
      return {
        title: t(`storefront.lists.${kind}.title`),
        description: t(`storefront.lists.${kind}.description`),
        whenEmpty: t(`storefront.lists.${kind}.empty`),
        path: `/${kind}`,
        trail: [],
        input: namedLists[kind],
      };
    default:
      return { title: t('storefront.catalog.all'), description: '', path: '/products', trail: [], input: {} };
  }
}

/** `segments` are those of the list's public address. */
export async function describeList(segments: string[], choices: ListChoices): Promise<ListDescription> {
  const { page, filters } = choices;
  const query = new URLSearchParams(parametersOf(choices));
  if (page > 1) query.set('page', String(page));
  return {
    ...(await describeSubject(segments, query.size > 0 ? `?${query}` : '')),
    page,
    isFiltered: filters.length > 0,
  };
}

export async function describeManufacturers(): Promise<ListDescription> {
  const title = (await currentShop()).t('storefront.manufacturers.title');
  return { title, description: '', path: MANUFACTURERS_PATH, trail: [], input: {}, page: 1, isFiltered: false };
}

export function listMetadata(list: ListDescription): Promise<Metadata> {
  const { title, description, path, category, manufacturer, page, isFiltered } = list;
  return publicMetadata({
    templates: (category && 'category') ?? (manufacturer && 'manufacturer'),
    facts: { name: title, description, category: category?.name, manufacturer: manufacturer?.name },
    image: category?.image ?? manufacturer?.logo,
    ...{ path, page, isFiltered },
  });
}
