import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { findModule, type Shipment } from './modules';
import { methods } from './schema';

export const shippingOffer = z.object({ code: z.string(), name: z.string(), price: z.int() });
export const paymentOffer = z.object({ code: z.string(), name: z.string(), instructions: z.string() });

export interface Offers {
  shipping: (z.output<typeof shippingOffer> & { taxClass: string | null })[];
  payment: z.output<typeof paymentOffer>[];
}

/** What lets a new store sell at once. */
export async function installStartingMethods(db: Db): Promise<void> {
  await db.insert(methods).values([
    { kind: 'shipping', code: 'standard', module: 'flat' },
    { kind: 'payment', code: 'cod', module: 'cod' },
  ]);
}

/** A method whose module has been taken out of `galleria.config.ts` is not offered. */
export async function offersFor({ db, language }: StoreContext, shipment: Shipment): Promise<Offers> {
  const t = translatorFor(language);
  const offers: Offers = { shipping: [], payment: [] };
  for (const { kind, code, ...method } of await db.select().from(methods).orderBy(methods.code)) {
    const module = findModule(kind, method.module);
    if (!module) continue;
    const settings = module.settings.parse(method.settings);
    const name = module.title(t);
    if (module.kind === 'payment') {
      offers.payment.push({ code, name, instructions: module.instructions(t, settings) });
    } else {
      const price = module.quote(shipment, settings);
      if (price !== null) offers.shipping.push({ code, name, price, taxClass: method.taxClass });
    }
  }
  return offers;
}
