import type { DemoCategory, DemoStore } from '@/lib/demo/demo-types';
import { createCategory } from '@/lib/engine/catalog/save-category';
import { createStore } from '@/lib/engine/mall/create-store';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo, staffAt } from './callers';
import { bannerPicture, categoryPicture } from './pictures';
import { upload } from './upload';

const OPENED_DAYS_AGO = 180;

export interface OpenStore {
  demo: DemoStore;
  store: Store;
}

export const administratorOf = ({ slug }: DemoStore): string => `${slug}@example.com`;

export async function openStore(demo: DemoStore, password: string): Promise<OpenStore> {
  const { slug, name, currency, country, timeZone, pricesIncludeTax, sharesWith } = demo;
  const { id } = await runOperation(createStore, staffAt(null, daysAgo(OPENED_DAYS_AGO)), {
    slug,
    name,
    currency,
    country,
    timeZone,
    pricesIncludeTax,
    shareCustomersWith: sharesWith,
    shareProductsWith: sharesWith,
    admin: { email: administratorOf(demo), password },
  });
  return { demo, store: await storeById(id) };
}

export async function furnishStore(open: OpenStore): Promise<void> {
  const { demo, store } = open;
  await runOperation(updateSettings, staffAt(store), {
    headline: demo.headline,
    tagline: demo.tagline,
    contactEmail: `hello@${demo.slug}.example.com`,
    theme: demo.theme,
    bannerImage: await upload(store, bannerPicture(demo)),
  });
  await addCategories(open, demo.categories, null);
}

async function addCategories(open: OpenStore, categories: DemoCategory[], parent: string | null): Promise<void> {
  const { demo, store } = open;
  for (const [position, category] of categories.entries()) {
    const { name, description, children = [] } = category;
    const image = await upload(store, categoryPicture(demo, category, position));
    const { slug } = await runOperation(createCategory, staffAt(store), { name, description, image, parent, position });
    await addCategories(open, children, slug);
  }
}
