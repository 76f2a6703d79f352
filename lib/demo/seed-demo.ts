import { staffStore } from '@/lib/demo/seeding/staff';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { generatePassword } from '@/lib/platform/config/secrets';
import { withoutMail } from '@/lib/platform/mail/without-mail';
import { found } from '@/lib/platform/operations/problem';
import { shopper } from './people';
import { setUpBrowsing } from './seeding/browsing';
import { addContent } from './seeding/content';
import { addCustomFields } from './seeding/custom-fields';
import { openAccounts } from './seeding/customers';
import { addGifts } from './seeding/gifts';
import { addGoods } from './seeding/goods';
import { offerGroup } from './seeding/groups';
import { offerLanguages, translateStore } from './seeding/languages';
import { addLists } from './seeding/lists';
import { addMailings } from './seeding/mailings';
import { addMarketing } from './seeding/marketing';
import { administratorOf, furnishStore, type OpenStore, openStore } from './seeding/open-store';
import { playPastOrders } from './seeding/past-orders';
import { addPrices } from './seeding/prices';
import { addPromotions } from './seeding/promotions';
import { addMissedSearches } from './seeding/searches';
import { addSegments } from './seeding/segments';
import { setSeoTemplates } from './seeding/seo';
import { setUpTrade } from './seeding/set-up-trade';
import { addSpecifications } from './seeding/specifications';
import { addOwnProducts, listBorrowedProducts } from './seeding/stock-shelves';
import { addSynonyms } from './seeding/synonyms';
import { oakum } from './stores/oakum';
import { sprigwell } from './stores/sprigwell';
import { tonvarde } from './stores/tonvarde';

export interface DemoLogins {
  password: string;
  shopperEmail: string;
  /** At the first store, with narrower roles. */
  colleagues: { role: string; email: string }[];
  administrators: { store: string; email: string }[];
}

/** A store comes after the one that it shares with. */
const demoStores = [oakum, sprigwell, tonvarde];

/** Fills a mall with the demo stores, through the operations that merchants and shoppers use. */
export const seedDemo = (): Promise<DemoLogins> => withoutMail(seed);

async function seed(): Promise<DemoLogins> {
  const password = generatePassword();
  const stores: OpenStore[] = [];
  for (const demo of demoStores) stores.push(await openStore(demo, password));

  const inEveryStore = (step: (open: OpenStore) => Promise<void>): Promise<unknown> => Promise.all(stores.map(step));
  const [accounts] = await Promise.all([openAccounts(stores, password), inEveryStore(furnishStore)]);
  await inEveryStore(addOwnProducts);
  await inEveryStore(listBorrowedProducts);
  await setUpBrowsing(stores);
  await addSpecifications(stores);
  await inEveryStore(setUpTrade);
  await inEveryStore(offerLanguages);
  await inEveryStore(addSynonyms);
  await inEveryStore(addMissedSearches);
  await inEveryStore(addContent);
  await inEveryStore(setSeoTemplates);
  // Read again, since a store carries its settings with it.
  for (const open of stores) open.store = await storeById(open.store.id);
  await inEveryStore(addPromotions);
  await playPastOrders(stores, accounts);
  await addMarketing(stores, accounts);
  await inEveryStore((open) => addGoods(open, accounts));
  await inEveryStore((open) => addGifts(open, accounts));
  await inEveryStore((open) => addLists(open, accounts));
  await inEveryStore((open) => addMailings(open, accounts));

  await inEveryStore(translateStore);
  const colleagues = await staffStore(found(stores[0]), password);
  await inEveryStore(addPrices);
  await inEveryStore((open) => offerGroup(open, accounts));
  await inEveryStore((open) => addSegments(open, accounts));
  await inEveryStore(addCustomFields);

  return {
    password,
    colleagues,
    shopperEmail: shopper.email,
    administrators: demoStores.map((demo) => ({ store: demo.name, email: administratorOf(demo) })),
  };
}
