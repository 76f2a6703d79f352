import { Command, Option } from 'commander';
import type { z } from 'zod';
import { cloneAtOnce } from '@/lib/engine/mall/clone-store';
import { createStore } from '@/lib/engine/mall/create-store';
import { listStores } from '@/lib/engine/mall/list-stores';
import type { openedStore } from '@/lib/engine/mall/open-store';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { generatePassword } from '@/lib/platform/config/secrets';
import { type StoreStatus, storeStatuses } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { blameFlag } from './blame-flag';
import { answer, inColumns, printable } from './output';
import { withProgressBar } from './progress';
import { operator } from './super-user';
import { storeNamed, withMall } from './with-mall';

type Flags<Input> = Omit<Input, 'slug' | 'source' | 'admin'> & { admin?: string };
type Account = { email: string; password: string };

export function storeCommand(): Command {
  const create = new Command('create')
    .description('open a store that can sell at once')
    .argument('<slug>', 'the first part of its hostname')
    .requiredOption('--name <name>', 'what shoppers see')
    .requiredOption('--currency <code>', 'such as USD')
    .requiredOption('--country <code>', 'where it is, such as US')
    .option('--prices-include-tax', 'its prices are entered and shown with tax')
    .option('--time-zone <zone>', 'such as Europe/Berlin; UTC unless given')
    .option('--language <code>', 'such as de; English unless given')
    .option('--template <slug>', 'a template store to start from')
    .action(createOne);
  const clone = new Command('clone')
    .description('copy a store, without its customers and orders')
    .argument('<source>', 'the slug of the store to copy')
    .argument('<slug>', 'that of the copy')
    .requiredOption('--name <name>', 'what shoppers see')
    .action(cloneOne);
  for (const command of [create, clone]) {
    command
      .option('--share-customers-with <slug>', 'use that store’s customers')
      .option('--share-products-with <slug>', 'use that store’s products')
      .option('--own-database', 'keep it in a new database on the mall’s server')
      .option('--admin <email>', 'its administrator; a new account’s password is printed once');
  }
  const list = new Command('list')
    .description('list the stores, by name')
    .addOption(new Option('--status <status>', 'only those in this status').choices(storeStatuses))
    .action(listAll);
  return new Command('store')
    .description('create, clone and list stores')
    .addCommand(create)
    .addCommand(clone)
    .addCommand(list);
}

function createOne(slug: string, { admin, ...flags }: Flags<z.input<typeof createStore.input>>): Promise<void> {
  return open(admin, (account) => runOperation(createStore, operator, { ...flags, slug, admin: account }));
}

function cloneOne(
  source: string,
  slug: string,
  { admin, ...flags }: Flags<Parameters<typeof cloneAtOnce>[0]>,
): Promise<void> {
  return open(admin, async (account) => {
    const { name } = await storeNamed(source);
    return withProgressBar(`Cloning ${printable(name)}`, (report) =>
      cloneAtOnce({ ...flags, source, slug, admin: account }, report),
    );
  });
}

function open(
  email: string | undefined,
  work: (account?: Account) => Promise<z.output<typeof openedStore>>,
): Promise<void> {
  return withMall(async () => {
    const account = email === undefined ? undefined : { email, password: generatePassword() };
    const { admin, ...store } = await work(account).catch((error: unknown) => blameFlag(error, { slug: 'The slug' }));
    const password = admin?.hadAccount ? undefined : account?.password;
    const lines = [`${printable(store.name)} is open at ${store.url}`];
    if (admin) {
      const how = password ? `the password ${password}` : 'the password that they have';
      lines.push(`${admin.email} signs in at ${store.url}/admin with ${how}`);
    }
    await answer({ ...store, admin: admin && { ...admin, password } }, lines.join('\n'));
  });
}

export async function everyStore(status?: StoreStatus): Promise<StoreView[]> {
  const stores: StoreView[] = [];
  let cursor: string | undefined;
  do {
    const page = await runOperation(listStores, operator, { status, cursor, limit: 250 });
    stores.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return stores;
}

function listAll({ status }: { status?: StoreStatus }): Promise<void> {
  return withMall(async () => {
    const items = await everyStore(status);
    const rows = items.map(({ slug, name, status, isUp, currency, url }) => [
      slug,
      printable(name),
      isUp ? status : `${status}, database down`,
      currency,
      url,
    ]);
    const table = inColumns([['Slug', 'Name', 'Status', 'Currency', 'Address'], ...rows]);
    await answer({ items, total: items.length }, items.length > 0 ? table : 'There are no such stores.');
  });
}
