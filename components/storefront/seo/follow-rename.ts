import { notFound, permanentRedirect } from 'next/navigation';
import { currentShop } from '@/components/storefront/shop';
import { getPresentSlug } from '@/lib/engine/content/seo/former-slugs';
import type { sluggedKinds } from '@/lib/engine/content/seo/schema';
import { orNull } from '@/lib/web/pages';

/** For a slug that names nothing now: a redirect if it once did, else the 404 page. */
export async function followRename(
  kind: (typeof sluggedKinds)[number],
  former: string,
  { folder = kind, query = '' }: { folder?: string; query?: string } = {},
): Promise<never> {
  const { ask, href } = await currentShop();
  const { slug } = (await orNull(ask(getPresentSlug, { kind, former }))) ?? notFound();
  permanentRedirect(href(`/${folder}/${encodeURIComponent(slug)}${query}`));
}
