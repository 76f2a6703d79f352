import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { isOldHash, matchesOldHash } from '@/lib/engine/access/old-passwords';
import { customers } from '@/lib/engine/customers/schema';
import { shopifyCustomers } from '@/lib/engine/transfer/formats/shopify/customers';
import { mallDb } from '@/lib/platform/db/handles';
import { addCustomer, addStaff, mailedLink, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { csv, importFile, linesOf, sample } from './importing';
import { customerOf, importPeople, saltedMd5, signIn, storeAdministrator } from './people';

const subscribersOf = async (store) =>
  (await store.admin.get('/admin/subscribers?sort=email')).items.map(
    (one) => `${one.email} ${one.status} ${one.source}`,
  );
const countOf = ({ counts }, kind) => counts.find((count) => count.kind === kind);
const saying = (...parts) => parts.map((part) => expect.stringContaining(part));
const inTampa = { street: '4 Elm Street', city: 'Tampa', region: 'FL', postcode: '33602', country: 'US' };

describe("Shopify's customers", () => {
  test('a dry run reports what the import does, and a second import changes nothing', async () => {
    const store = await openStore();
    const file = sample('shopify-customers.csv');
    const check = await importFile(store, file, '?dryRun=true');
    expect((await store.admin.get('/admin/customers')).total).toBe(0);
    const report = await importFile(store, file);
    expect(report).toMatchObject({
      status: 'done',
      format: 'shopify-customers',
      counts: check.counts,
      samples: check.samples,
    });
    expect(countOf(report, 'customers')).toMatchObject({ created: 4, skipped: 1 });
    expect(linesOf(report.warnings)).toEqual(
      saying('Total Spent', '2: 4 new customers have no password', '4: This customer has no email'),
    );

    expect((await customerOf(store, 'maren@example.com')).addresses).toMatchObject([
      {
        firstName: 'Maren',
        company: 'Köhler, Licht & Ton',
        street2: 'Hinterhaus',
        postcode: '01097',
        phone: '+49 351 555010',
      },
    ]);
    expect((await customerOf(store, 'theo@')).addresses).toMatchObject([{ region: 'MA', phone: '+16175550142' }]);
    expect((await customerOf(store, 'elodie@')).addresses).toMatchObject([{ region: 'QC', postcode: 'G1R 3X8' }]);
    expect(await customerOf(store, 'reader@')).toMatchObject({ firstName: '', addresses: [] });
    expect(await subscribersOf(store)).toEqual([
      'maren@example.com subscribed import',
      'reader@example.com subscribed import',
    ]);
    expect((await store.admin.get('/admin/outbox')).total).toBe(0);

    expect((await importFile(store, file)).counts).toEqual([
      { kind: 'customers', created: 0, changed: 0, unchanged: 4, skipped: 1 },
      { kind: 'addresses', created: 0, changed: 0, unchanged: 3, skipped: 0 },
    ]);
  });

  test('one without a password gets in by a link, and an unsubscribe outlasts the next import', async () => {
    const store = await openStore();
    await importFile(store, sample('shopify-customers.csv'));
    const email = 'maren@example.com';
    await store.guest.post('/password-resets', { email });
    const token = (await mailedLink(store.root, '/admin/outbox', email)).searchParams.get('token');
    await store.guest.post('/password', { token, password: 'a new password' });
    const maren = await signIn(store, email, 'a new password');
    expect(await maren.get('/me/newsletter')).toMatchObject({ status: 'subscribed', source: 'import' });

    await maren.delete('/me/newsletter');
    const again = await importFile(store, sample('shopify-customers.csv'));
    expect(linesOf(again.warnings)).toContainEqual(expect.stringContaining('2: This customer has unsubscribed here'));
    expect((await maren.get('/me/newsletter')).status).toBe('unsubscribed');
  });

  test('old headers are read, rows with one email join, and bad rows stop the import unless they are skipped', async () => {
    const store = await openStore();
    const file = csv(
      'First Name,Last Name,Email,Address1,City,Province,Province Code,Country,Country Code,Zip,Accepts Marketing',
      'Ida,Berg,ida@example.com,4 Elm Street,Salem,Massachusetts,MA,United States,US,1970,yes',
      'Jon,Ek,not an address,,,,,,,,no',
      'Kim,Lee,kim@example.com,,,,,,,,perhaps',
      'Ida,Berg,IDA@example.com,Jalan Satu 2,Cheras,Selangor,SGR,Malaysia,MY,56000,no',
    );
    const refused = await importFile(store, file);
    expect(linesOf(refused.errors)).toEqual(
      saying('3: “not an address” is not an email', '4: “Accepts Marketing” is “perhaps”'),
    );
    expect((await store.admin.get('/admin/customers')).total).toBe(0);

    expect(countOf(await importFile(store, file, '?skipBadRows=true'), 'customers')).toMatchObject({
      created: 1,
      skipped: 2,
    });
    expect((await customerOf(store, 'ida@')).addresses).toMatchObject([
      { postcode: '01970' },
      { country: 'MY', region: '10' },
    ]);
    expect(await subscribersOf(store)).toEqual([]);
  });

  test("Shopify's orders and a merchant's own list are not taken for its customers", () => {
    const isTaken = (header) => shopifyCustomers.isHeader(header.split(','));
    expect(isTaken('Name,Email,Financial Status,Accepts Marketing,Lineitem name')).toBe(false);
    expect(isTaken('Email,Street,Postcode,Accepts Marketing')).toBe(false);
    expect(isTaken('EMAIL, accepts_email_marketing')).toBe(true);
  });

  test('it takes the rights of the Customers panel', async () => {
    const store = await openStore();
    const importAs = async (...rights) => {
      const { client } = await addStaff(store, [
        await addRole({ rights: ['imports:read', 'imports:insert', ...rights] }),
      ]);
      return importFile({ admin: client }, sample('shopify-customers.csv'));
    };
    expect(linesOf((await importAs('customers:read')).errors)).toEqual(saying('the rights to see and to change them'));
    expect((await importAs('customers:read', 'customers:edit')).status).toBe('done');
    expect(await subscribersOf(store)).toEqual([]);
  });
});

test("a merchant's own columns give half names, house numbers, birthdays and genders as they were meant", async () => {
  const store = await openStore({ timeZone: 'Pacific/Auckland' });
  await store.admin.patch('/admin/settings', { usesCustomerTags: true, asksBirthDate: true, asksGender: true });
  const files = [
    csv(
      'E-Mail;Vorname;Name;Straße;Hausnummer;PLZ;Ort;Land;Geburtsdatum;Newsletter',
      'a@example.com;Ute;von Holm;Ring;4a;1067;Dresden;D;1.2.65;abgemeldet',
    ),
    csv('Correo,Nombre,Apellidos,Sexo', 'b@example.com,Ana María,Ruiz Gil,M', 'c@example.com,Luis,Mora,H'),
    csv('Email,Name', 'd@example.com,"Berg, Ida"', 'e@example.com,Jan van der Meer'),
  ];
  for (const file of files) expect((await importFile(store, file)).errors).toEqual([]);
  const { items } = await store.admin.get('/admin/customers?sort=email');
  const names = ['Ute/von Holm', 'Ana María/Ruiz Gil', 'Luis/Mora', 'Ida/Berg', 'Jan/van der Meer'];
  expect(items.map(({ firstName, lastName }) => `${firstName}/${lastName}`)).toEqual(names);
  const tagOf = async ({ id }, code) =>
    (await store.admin.get(`/admin/customers/${id}/tags`)).tags.find((tag) => tag.code === code).value;
  expect([await tagOf(items[0], 'birthDate'), await tagOf(items[1], 'gender')]).toEqual(['1965-02-01', 'female']);
  expect((await customerOf(store, 'a@')).addresses).toMatchObject([
    { street: 'Ring 4a', postcode: '01067', country: 'DE' },
  ]);
  expect(await subscribersOf(store)).toEqual(['a@example.com unsubscribed import']);
});

describe('the writer', () => {
  test('keeps groups, personal details and addresses in any of four languages, and leaves alone what a file lacks', async () => {
    const store = await openStore();
    await store.admin.patch('/admin/settings', { usesCustomerTags: true, asksBirthDate: true, asksGender: true });
    const ida = {
      ...{ email: 'ida@example.com', firstName: 'Ida', lastName: 'Berg', group: 'Trade', birthDate: '1965-02-01' },
      ...{ gender: 'female', createdAt: new Date('2009-05-06T07:00:00Z'), passwordHash: saltedMd5('abc') },
      addresses: [
        { street: 'Ring 1', city: 'München', region: 'Bavière', postcode: '80331', country: 'Alemania' },
        { street: '2 Oak Lane', city: 'Fresno', region: 'Kalifornien', postcode: 'none', country: 'États-Unis' },
        { street: 'Trg 3', city: 'Novi Sad', country: 'Yugoslavia' },
        { street: 'RING 1', city: 'Munchen', postcode: '80331', country: 'DEU' },
      ],
    };
    const { warnings } = await importPeople(store, { customers: [ida] });
    expect(warnings).toEqual(saying('does not fit its country (Postcode)', '“Yugoslavia” is not a country'));

    const later = {
      email: 'IDA@example.com',
      lastName: 'Holm',
      addresses: [inTampa, { ...ida.addresses[0], phone: '555' }],
    };
    const report = await importPeople(store, { customers: [later] });
    expect(report.samples[0].changes[0]).toEqual({ field: 'fullName', from: 'Ida Berg', to: 'Ida Holm' });
    expect(await customerOf(store, 'ida@')).toMatchObject({
      ...{ firstName: 'Ida', lastName: 'Holm', group: 'Trade', createdAt: '2009-05-06T07:00:00.000Z' },
      addresses: [{ country: 'DE', region: 'BY', phone: '555' }, { country: 'US', region: 'CA' }, { city: 'Tampa' }],
    });
    const own = await signIn(store, 'ida@example.com', 'abc');
    expect(await own.get('/me/profile')).toMatchObject({ birthDate: '1965-02-01', gender: 'female' });
  });

  test('never changes a password, nor gives one to an account that is there', async () => {
    const store = await openStore();
    const known = await addCustomer(store);
    await importPeople(store, { customers: [{ email: 'none@example.com' }] });
    const planted = [known.email, 'none@example.com'].map((email) => ({
      email,
      firstName: 'New',
      passwordHash: saltedMd5('mine'),
    }));
    expect((await importPeople(store, { customers: planted })).customers.changed).toBe(2);
    for (const { email } of planted)
      expect(await statusOf(store.guest, 'POST', '/sessions', { email, password: 'mine' })).toBe(401);
    expect(await statusOf(store.guest, 'POST', '/sessions', known)).toBe(201);
  });

  test("in a shared pool, staff plant no password and do no more to a sibling's customer than correct a name", async () => {
    const sibling = await openStore();
    const store = await openStore({ shareCustomersWith: sibling.slug });
    const theirs = await addCustomer(sibling);
    const all = {
      firstName: 'Ida',
      lastName: 'Berg',
      passwordHash: saltedMd5('mine'),
      acceptsNewsletter: true,
      addresses: [inTampa],
      group: 'Free goods',
    };
    const grants = ['customers:read', 'customers:edit', 'groups:insert', 'mailings:edit'];
    const customers = [theirs.email, 'new@example.com'].map((email) => ({ ...all, email }));
    for (const _time of [1, 2]) await importPeople(store, { customers, starter: { ...storeAdministrator, grants } });

    expect(await customerOf(store, theirs.email)).toMatchObject({ firstName: 'Ida', group: null, addresses: [] });
    expect(await subscribersOf(store)).toEqual(['new@example.com subscribed import']);
    expect(await statusOf(sibling.guest, 'POST', '/sessions', { email: 'new@example.com', password: 'mine' })).toBe(
      401,
    );

    await importPeople(store, { customers: [{ ...all, email: 'moved@example.com' }] });
    expect(await (await signIn(sibling, 'moved@example.com', 'mine')).get('/me')).toMatchObject({ lastName: 'Berg' });
  });
});

describe('old passwords', () => {
  const PHPASS = '$P$9IQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0';

  test.each([
    [PHPASS, 'test12345', 'test12346'],
    [PHPASS.replace('$P$', '$H$'), 'test12345', 'TEST12345'],
    [saltedMd5('Grüße'), 'Grüße', 'Gruße'],
    [saltedMd5('Grüße', 'latin1'), 'Grüße', 'GrǼße'],
    [saltedMd5('5\x80', 'latin1'), '5€', '5¬'],
    [saltedMd5('a_b c'), ' a<b  c', 'a-b c'],
  ])('%s opens to %s alone', async (hash, right, wrong) => {
    expect([await matchesOldHash(hash, right), await matchesOldHash(hash, wrong)]).toEqual([true, false]);
  });

  test('one works, is rehashed at first sign-in and locks out as ever, and an unknown or costly one is no password', async () => {
    const store = await openStore();
    const hashes = [PHPASS, saltedMd5('pw'), PHPASS.replace('$9', '$S'), '$2y$10$abcdefghijklmnopqrstuv'];
    const drafts = hashes.map((passwordHash, at) => ({ email: `old${at}@example.com`, passwordHash }));
    expect((await importPeople(store, { customers: drafts })).warnings).toEqual(
      saying('3: This password is stored in a way'),
    );
    const hashOf = async (email) =>
      (
        await mallDb()
          .select()
          .from(customers)
          .where(eq(customers.id, (await customerOf(store, email)).id))
      )[0].passwordHash;
    const attempt = (email, password) => statusOf(store.guest, 'POST', '/sessions', { email, password });
    expect([await hashOf('old2@'), await hashOf('old3@'), isOldHash('')]).toEqual([null, null, false]);

    expect([await attempt('old0@example.com', PHPASS), await hashOf('old0@')]).toEqual([401, PHPASS]);
    expect(await attempt('old0@example.com', 'test12345')).toBe(201);
    expect(await hashOf('old0@')).toMatch(/^\$argon2id\$/);
    expect(await attempt('old0@example.com', 'test12345')).toBe(201);

    for (let tries = 0; tries < 30 && (await attempt('old1@example.com', 'guess')) === 401; tries += 1);
    expect(await attempt('old1@example.com', 'pw')).toBe(429);
  });
});
