import { isDump, withDump } from '@/lib/engine/transfer/dump/read-dump';
import type { TextFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { type Currencies, importCurrencies, readCurrencies } from './currencies';
import { bringCustomers } from './customers';
import { describeDump } from './describe-dump';
import { findShop } from './find-shop';
import { importLanguages } from './languages';
import type { Move } from './move';
import { OldIds } from './old-ids';
import { bringOrders } from './orders';
import { Places } from './places';
import { planFor } from './plans';
import { bringCatalogue } from './products';
import { bringReviews } from './reviews';
import type { Shop } from './shop';
import { importTaxes } from './tax';

const READING = 0.2;

/** A MySQL dump of osCommerce 2.2 or 2.3, or of KonaKart. Any dump is taken, so that one of something else is told so. */
export const oscommerce: TextFormat = {
  code: 'oscommerce',
  recognises: isDump,
  read({ start, chunks }, run, progress) {
    const { store, now } = run.context;
    const source = {
      start,
      chunks: chunks(partOf(progress, 0, READING)),
      scratchFolder: run.scratchFolder,
      planFor,
      now: now.toLocaleString('sv', { timeZone: store.timeZone }),
    };
    return withDump(source, (dump) => {
      const shop = findShop(dump, run);
      describeDump(dump, shop, run);
      return bringShop(shop, run, partOf(progress, READING, 1));
    });
  },
};

async function bringShop(shop: Shop, run: ImportRun, progress: Progress): Promise<void> {
  let currencies: Currencies | undefined;
  const move: Move = {
    shop,
    languages: await importLanguages(shop, run),
    currencies: () => (currencies ??= readCurrencies(shop, run)),
    places: new Places(shop),
    oldIds: new OldIds(shop, run),
  };
  const takes = (kind: 'currencies' | 'customers' | 'orders' | 'reviews'): boolean =>
    shop.count(kind) > 0 && run.takes(kind);
  // Each is offered before anything can refuse the file, so that the screen can leave out the one that did.
  const [takesCurrencies, takesCustomers, takesOrders, takesReviews] = (
    ['currencies', 'customers', 'orders', 'reviews'] as const
  ).map(takes);
  const step = stepsOf(progress, [
    shop.count('products'),
    shop.count('customers'),
    shop.count('orders'),
    shop.count('reviews'),
  ]);

  const products = await bringCatalogue(move, await importTaxes(shop, move.places, run), run, step(0));
  if (takesCurrencies) await importCurrencies(shop, move.currencies(), run);
  if (takesCustomers) await bringCustomers(move, run, step(1));
  if (takesOrders) await bringOrders(move, products, run, step(2));
  if (takesReviews) await bringReviews(move, { products, takesCustomers: Boolean(takesCustomers) }, run, step(3));
}

/** Gives each step a stretch of the bar in proportion to its rows. */
function stepsOf(progress: Progress, rows: number[]): (step: number) => Progress {
  const before = (step: number): number => rows.slice(0, step).reduce((all, count) => all + count + 1, 0);
  return (step) => partOf(progress, before(step) / before(rows.length), before(step + 1) / before(rows.length));
}
