import { z } from 'zod';
import { readLinks, shopLink, toShopLink } from '@/lib/engine/content/links/read-links';
import { links } from '@/lib/engine/content/links/schema';
import { shopperOf } from '@/lib/engine/segments/facts';
import { segmentsOf } from '@/lib/engine/segments/membership';
import { isAnyOf } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { bannerPlaces } from './places';
import { byPrecedence, stateOf } from './read-banners';
import { banners } from './schema';

const shopBanner = z.object({
  place: z.enum(bannerPlaces),
  title: z.string(),
  body: z.string(),
  button: shopLink.nullable(),
});
export type ShopBanner = z.output<typeof shopBanner>;

export const getMyBanners = defineOperation({
  name: 'getMyBanners',
  summary: 'Read the banner that each place shows to this shopper now',
  route: 'GET /banners',
  access: 'public',
  audit: 'never',
  input: z.object({ cartId: id.optional().describe("A guest's cart. A customer's is known.") }),
  output: z.object({ banners: z.array(shopBanner) }),
  async run(context, { cartId }) {
    const { db, language, now } = context;
    const all = await db
      .select()
      .from(banners)
      .orderBy(...byPrecedence);
    const running = all.filter((banner) => stateOf(banner, now) === 'running');
    const segmentIds = running.flatMap(({ segmentId }) => segmentId ?? []);
    const theirs = await segmentsOf(context, shopperOf(context), segmentIds, { guestCartId: cartId });
    const matching = running.filter(({ segmentId }) => !segmentId || theirs.has(segmentId));
    const shown = bannerPlaces.flatMap((place) => matching.find((banner) => banner.place === place) ?? []);

    const ids = shown.map(({ id }) => id);
    const buttons = ids.length > 0 ? await readLinks(context, isAnyOf(links.bannerId, ids)) : [];
    return {
      banners: shown.map(({ id, place, title, body }) => {
        const link = buttons.find((button) => button.place.bannerId === id)?.link;
        const button = link ? toShopLink(link) : null;
        return { place, button, title: inLanguage(title, language), body: inLanguage(body, language) };
      }),
    };
  },
});
