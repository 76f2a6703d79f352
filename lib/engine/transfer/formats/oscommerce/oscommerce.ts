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
const kinds = [
  'languages',
  'currencies',
  'tax',
  'categories',
  'manufacturers',
  'products',
  'specials',
  'reviews',
  'customers',
  'orders',
] as const;

/** A MySQL dump of osCommerce 2.2 or 2.3, or of KonaKart. Any dump is taken, so that one of something else is told so. */
export const oscommerce: TextFormat = {
  code: 'oscommerce',
  recognises: isDump,
  read({ start, chunks }, run, progress) {
    const { store, now } = run.context;
    // Cards and passwords may lie in any table, also one that is not read.
    run.deletesUpload = true;
    run.findings.isPersonal = true;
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
  // All are offered before any can refuse the file, or choosing again would drop those that were not.
  const chosen = new Set(
    kinds.filter((kind) => shop.count(kind === 'tax' ? 'tax_class' : kind) > 0 && run.takes(kind)),
  );
  let currencies: Currencies | undefined;
  const move: Move = {
    shop,
    chosen,
    languages: await importLanguages(shop, chosen.has('languages'), run),
    currencies: () => (currencies ??= readCurrencies(shop, run)),
    places: new Places(shop),
    oldIds: new OldIds(shop, run),
  };
  const step = stepsOf(progress, [
    shop.count('products'),
    shop.count('customers'),
    shop.count('orders'),
    shop.count('reviews'),
  ]);

  const products = await bringCatalogue(move, await importTaxes(move, run), run, step(0));
  if (chosen.has('currencies')) await importCurrencies(shop, move.currencies(), run);
  if (chosen.has('customers')) await bringCustomers(move, run, step(1));
  if (chosen.has('orders')) await bringOrders(move, products, run, step(2));
  if (chosen.has('reviews')) await bringReviews(move, products, run, step(3));
}

/** Gives each step a stretch of the bar in proportion to its rows. */
function stepsOf(progress: Progress, rows: number[]): (step: number) => Progress {
  const before = (step: number): number => rows.slice(0, step).reduce((all, count) => all + count + 1, 0);
  return (step) => partOf(progress, before(step) / before(rows.length), before(step + 1) / before(rows.length));
}
