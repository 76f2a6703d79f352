import { eq } from 'drizzle-orm';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { products } from '@/lib/engine/catalog/schema';
import { pricesOfGroup } from '@/lib/engine/customers/membership/group-prices';
import { customers } from '@/lib/engine/customers/schema';
import type { NotificationMailKind } from '@/lib/engine/mail/kinds';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { isAnyOf } from '@/lib/platform/db/columns';
import { offeredLanguage, urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { stopLinksFor } from '@/lib/platform/mail/one-click';
import { formatMoney } from '@/lib/platform/money/amounts';
import { converted, currenciesOf, exchangeFor } from '@/lib/platform/money/exchange';
import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { addressOfSubscriber } from './read-notifications';
import { type notifications, subscribers } from './schema';

export const MAILS_PER_JOB = 200;

interface News
  extends Pick<
    typeof notifications.$inferSelect,
    'subscriberId' | 'productId' | 'variantId' | 'language' | 'currency'
  > {
  /** In the store's currency. */
  formerPrice?: number;
}

type Letter = News & { to: string; token: string };
type View = Pick<StoreContext, 'language' | 'currency' | keyof GroupPrices>;

/** Each is written as its reader would see the store: in the language and currency in which they asked, at their prices. */
export async function mailNews(context: StoreContext, kind: NotificationMailKind, news: News[]): Promise<void> {
  const { db, store, now } = context;
  if (news.length === 0) return;
  const isTold = isAnyOf(
    subscribers.id,
    news.map(({ subscriberId }) => subscriberId),
  );
  await db.update(subscribers).set({ activeAt: now }).where(isTold);
  const recipients = await db
    .select({ id: subscribers.id, to: addressOfSubscriber, token: subscribers.stopToken, groupId: customers.groupId })
    .from(subscribers)
    .leftJoin(customers, eq(customers.id, subscribers.customerId))
    .where(isTold);

  const told = new Set<string>();
  const byView = new Map<string, { view: View; letters: Letter[] }>();
  for (const item of news) {
    const { to, token, groupId } = found(recipients.find(({ id }) => id === item.subscriberId));
    // Someone may have asked as a guest, and again after signing in.
    if (told.has(`${to} ${item.variantId}`)) continue;
    told.add(`${to} ${item.variantId}`);
    const view = {
      language: offeredLanguage(store, item.language),
      currency: currenciesOf(store).includes(item.currency) ? item.currency : store.currency,
      ...pricesOfGroup(store, groupId),
    };
    const key = JSON.stringify(view);
    byView.set(key, { view, letters: [...(byView.get(key)?.letters ?? []), { ...item, to, token }] });
  }
  for (const { view, letters } of byView.values()) await send({ ...context, ...view }, kind, letters);
}

async function send(reader: StoreContext, kind: NotificationMailKind, letters: Letter[]): Promise<void> {
  const { db, store, language } = reader;
  const shown = await readShopProducts(
    reader,
    isAnyOf(
      products.id,
      letters.map(({ productId }) => productId),
    ),
  );
  const addressed = letters.flatMap((letter) => {
    const product = shown.find(({ id }) => id === letter.productId);
    const variant = product?.variants.find(({ id }) => id === letter.variantId);
    if (!product || !variant) return [];
    const { stopLink, oneClickUrl } = stopLinksFor(store, language, 'notifications', letter.token);
    return {
      to: letter.to,
      oneClickUrl,
      variables: { product: describe(reader, product, variant, letter.formerPrice), stopLink },
    };
  });
  await sendMail(db, storeSource(store, language), kind, addressed);
}

function describe(
  reader: StoreContext,
  { name, slug }: ShopProduct,
  variant: ShopProduct['variants'][number],
  formerPrice = 0,
): object {
  const { store, language, currency } = reader;
  const former = converted(formerPrice, exchangeFor(reader));
  const inCurrency = currency === store.currency ? '' : `?currency=${currency}`;
  return {
    name,
    options: Object.values(variant.options).filter(Boolean).join(' / '),
    price: formatMoney(variant.price, currency, language),
    formerPrice: former > variant.price ? formatMoney(former, currency, language) : null,
    url: urlInLanguage(store, language, `/products/${encodeURIComponent(slug)}${inCurrency}`),
  };
}
