import type { DemoLogins } from '@/lib/demo/seed-demo';
import { listOpenStores } from '@/lib/engine/mall/list-stores';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { dataPath } from '@/lib/platform/config/environment';
import { runOperation } from '@/lib/platform/operations/run';
import { answer, printable } from './output';
import { operator, type SuperUser } from './super-user';

const MOST_STORES = 10;

type Row = [label: string, value: string];

export async function printWelcome(superUser: SuperUser, demo: DemoLogins | undefined): Promise<void> {
  const { items: stores, total } = await runOperation(listOpenStores, operator, { limit: MOST_STORES });
  const addresses: Row[] = [['The mall', mallUrl()], ...stores.map(({ name, url }): Row => [printable(name), url])];
  if (total > MOST_STORES) addresses.push(['', `and ${total - MOST_STORES} more stores`]);

  const text = layOut('Galleria is running. Press Ctrl-C to stop it.', [
    addresses,
    ...loginSections(superUser, demo),
    [['Data folder', dataPath()]],
  ]);
  await answer({ url: mallUrl(), dataFolder: dataPath(), superUser, demo }, text);
}

/** For a first start that ends early: the next one could not show the passwords that this one made. */
export async function printNewLogins(superUser: SuperUser, demo: DemoLogins | undefined): Promise<void> {
  if (!superUser.generatedPassword && !demo) return;
  await answer({ superUser, demo }, layOut('Keep these for the next start.', loginSections(superUser, demo)));
}

function layOut(heading: string, sections: Row[][]): string {
  const width = Math.max(...sections.flat().map(([label]) => label.length)) + 2;
  const blocks = sections.map((rows) => rows.map(([label, value]) => `  ${label.padEnd(width)}${value}`).join('\n'));
  return `\n${[heading, ...blocks].join('\n\n')}\n`;
}

function loginSections(superUser: SuperUser, demo: DemoLogins | undefined): Row[][] {
  const staff: Row[] = [
    ['Sign in at', `${mallUrl()}/admin, or at /admin on any store`],
    ['Super user', superUser.email],
    ['Password', passwordHint(superUser)],
  ];
  return demo ? [staff, demoRows(demo)] : [staff];
}

function demoRows({ shopperEmail, administrators, colleagues, password }: DemoLogins): Row[] {
  return [
    ['Demo shopper', shopperEmail],
    ...administrators.map(
      ({ store, email }, index): Row => [index === 0 ? 'Demo administrators' : '', `${email} (${store})`],
    ),
    ...colleagues.map(({ role, email }, index): Row => [index === 0 ? 'Demo staff' : '', `${email} (${role})`]),
    ['Their password', password],
  ];
}

function passwordHint({ isNew, generatedPassword }: SuperUser): string {
  if (generatedPassword) return `${generatedPassword}   (shown only this once)`;
  return isNew ? 'the one in GALLERIA_ADMIN_PASSWORD' : 'as before; if it is lost: npm run galleria reset-password';
}
