import type { DemoLogins } from '@/lib/demo/seed-demo';
import { dataPath } from '@/lib/platform/config/environment';
import { answer, printable } from './output';
import type { SuperUser } from './super-user';

export interface Welcome {
  url: string;
  stores: { items: { name: string; url: string }[]; total: number };
  superUser: SuperUser;
  demo: DemoLogins | undefined;
}

type Row = [label: string, value: string];

export async function printWelcome(welcome: Welcome): Promise<void> {
  const { url, stores, superUser, demo } = welcome;
  const { items, total } = stores;
  const addresses: Row[] = [['The mall', url], ...items.map((store): Row => [printable(store.name), store.url])];
  if (total > items.length) addresses.push(['', `and ${total - items.length} more stores`]);

  const text = layOut('Galleria is running. Press Ctrl-C to stop it.', [
    addresses,
    ...loginSections(welcome),
    [['Data folder', dataPath()]],
  ]);
  await answer({ url, dataFolder: dataPath(), superUser, demo }, text);
}

/** For a first start that ends early: the next one could not show the passwords that this one made. */
export async function printNewLogins(welcome: Welcome): Promise<void> {
  const { superUser, demo } = welcome;
  if (!superUser.generatedPassword && !demo) return;
  await answer({ superUser, demo }, layOut('Keep these for the next start.', loginSections(welcome)));
}

function layOut(heading: string, sections: Row[][]): string {
  const width = Math.max(...sections.flat().map(([label]) => label.length)) + 2;
  const blocks = sections.map((rows) => rows.map(([label, value]) => `  ${label.padEnd(width)}${value}`).join('\n'));
  return `\n${[heading, ...blocks].join('\n\n')}\n`;
}

function loginSections({ url, superUser, demo }: Welcome): Row[][] {
  const staff: Row[] = [
    ['Sign in at', `${url}/admin, or at /admin on any store`],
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
