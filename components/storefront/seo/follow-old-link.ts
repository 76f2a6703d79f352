import { notFound, permanentRedirect } from 'next/navigation';
import { currentShop } from '@/components/storefront/shop';
import { getSlugOfOldId } from '@/lib/engine/content/seo/old-ids';
import { oldIdKinds } from '@/lib/engine/content/seo/schema';
import { orNull } from '@/lib/web/pages';

/** For an address of the shop that this store was imported from: a redirect, or else the 404 page. */
export async function followOldLink(asked: string | undefined, oldId = ''): Promise<never> {
  const { ask, href } = await currentShop();
  if (asked === 'home') permanentRedirect(href('/'));
  const kind = oldIdKinds.find((each) => each === asked) ?? notFound();
  const { slug } = (await orNull(ask(getSlugOfOldId, { kind, oldId }))) ?? notFound();
  permanentRedirect(href(`/${kind}/${encodeURIComponent(slug)}`));
}
