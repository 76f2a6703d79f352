// What neither a schema nor a table says about a valid input. An operation needs a line here only to get further.
import { TOTP } from 'otpauth';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { modulesOf } from '@/lib/engine/pricing/modules';
import { registeredReports } from '@/lib/engine/reports/define-report';
import { jobsOf } from '@/lib/engine/upkeep/schedules/registry';
import { lineOf } from '../../support/client';
import { superUser } from '../../support/mall';
import { png } from '../../support/picture-server';
import { OWN_SERVER, PRODUCT_FILE } from './furnish';

const picture = await png('blue');
const url = `${OWN_SERVER.origin}/page`;

/** By a field's name. */
export const plainValues = ({ store, product, customer, image, giftCode, resetToken }) => ({
  ...{ country: 'US', countries: ['US'], region: 'FL', regions: ['US-FL'], closedRegions: ['US-FL'] },
  ...{
    postcode: '33602',
    postcodes: ['33602'],
    currency: 'USD',
    expectedCurrency: 'USD',
    language: 'en',
    timeZone: 'UTC',
  },
  ...{
    email: 'new@example.com',
    to: 'new@example.com',
    fromAddress: 'new@example.com',
    contactEmail: 'new@example.com',
  },
  ...{
    alertEmails: ['new@example.com'],
    password: customer.password,
    newPassword: 'another password',
    oneTimeCode: '123456',
  },
  ...{
    url,
    issuer: OWN_SERVER.origin,
    sourceUrl: url,
    externalUrl: url,
    oldShopAddress: url,
    website: url,
    trackingUrl: url,
  },
  ...{ host: OWN_SERVER.hostname, port: Number(OWN_SERVER.port), origins: [OWN_SERVER.origin], buttonLink: '/cart' },
  ...{ databaseUrl: `postgres://${new URL(process.env.DATABASE_URL).host}`, hostname: 'new.example.com' },
  ...{
    rate: '5',
    percent: '5',
    percentOff: '5',
    lessPercent: '5',
    exchangeRate: '2',
    min: '1',
    max: '9',
    table: '3:8.50',
  },
  ...{ startsAt: '2026-01-01', endsAt: '2099-01-01', at: '2026-06-15', cron: '0 6 * * 1', words: ['sofa', 'couch'] },
  ...{
    image,
    logo: image,
    icon: image,
    bannerImage: image,
    giftCode,
    token: resetToken,
    file: Buffer.from(PRODUCT_FILE),
  },
  ...{ customFields: { grade: 'a' }, options: { Size: 'S' }, conversionRates: { EUR: '1.1' }, headers: {}, q: 'item' },
  ...{
    challenge: 'c'.repeat(64),
    confirmation: 'localhost',
    verifier: 'v'.repeat(43),
    ownDatabase: false,
    area: 'home',
  },
  ...{ background: '#ffffff', surface: '#ffffff', accent: '#000000', onAccent: '#ffffff', measurementId: 'G-AB12CD34' },
  ...{
    button: { kind: 'product', target: product.slug, label: 'Go' },
    entries: [{ kind: 'product', target: product.slug }],
  },
  ...{
    role: 'orders',
    roles: ['orders'],
    rights: ['orders:read'],
    allow: ['getOrder'],
    deny: ['getOrder'],
    store: store.slug,
  },
  expression: { match: 'all', conditions: [{ tag: 'points', operator: 'atLeast', value: 1 }] },
});

const SETTINGS = { 'order-discount': { amount: 5 }, 'product-discount': { amount: 5 } };
const SECRETS = { stripe: { secretKey: 'sk_test_notreal', webhookSecret: 'whsec_notreal' } };

const eachModule = (kind) =>
  modulesOf(kind).map(({ code, settings, secrets }) => ({
    module: code,
    settings: { schema: settings, values: SETTINGS[code] },
    secrets: secrets && { schema: secrets, values: SECRETS[code] },
  }));
const eachJob = (scope) =>
  jobsOf(scope).map(({ code, settings }) => ({ code, settings: settings && { schema: settings } }));
const eachReport = () => registeredReports().map(({ code }) => ({ code }));
const first = async (client, path) => (await client.get(path)).items[0];

const eachTranslation = async ({ admin }) => {
  const entries = [];
  for (const { code: kind } of textKinds) {
    const { key } = (await first(admin, `/admin/translations/${kind}?language=de`)) ?? {};
    if (!key) continue;
    const entry = await admin.get(`/admin/translations/${kind}/${key}?language=de`);
    const [{ field, original }] = Object.values(entry).find((value) => value?.[0]?.field) ?? [{}];
    entries.push({ kind, key, language: 'de', texts: [{ field, original: original ?? undefined, text: 'Wort' }] });
  }
  return entries;
};

const secret = 'A'.repeat(32);
const twoStep = (password) => () => ({ password, secret, oneTimeCode: new TOTP({ secret }).generate() });

/** `[pattern of operations' names, part of an input, or several]`. The first that matches counts. */
const examples = ({ store, customer, cart, guestCart, goods, soldOut, product }) => [
  [/^createShippingMethod/, () => eachModule('shipping')],
  [/^createPaymentMethod/, () => eachModule('payment')],
  [/^createOrderTotal/, () => eachModule('total')],
  [/^createPromotion/, () => eachModule('promotion')],
  [/^updateSchedule/, () => eachJob('store')],
  [/^updateMallSchedule/, () => eachJob('mall')],
  [/^(?!preview).*MallSchedule/, { code: 'expired-logins' }],
  [/^(?!preview).*Schedule(Runs?)?$/, { code: 'forgotten-carts' }],
  [/^(run|export)Report/, eachReport],
  [/^(get|save)Translation/, () => eachTranslation(store)],
  [/^(reword|reset)String/, { language: 'en', key: 'storefront.cart.title' }],
  [/^(reword|reset)MallString/, { language: 'en', key: 'admin.shell.error.title' }],
  [/MailTemplate$/, { code: 'welcome' }],
  [/MallTemplate$/, { code: 'reset', body: '{{ link }}' }],
  [/^(get|download|delete|restore)Backup$/, async () => ({ name: (await first(superUser, '/admin/backups')).name })],
  [/^addLanguage/, { language: 'es' }],
  [/Language$|Translation/, { language: 'de' }],
  [/^addCurrency/, { code: 'GBP' }],
  [/Currency$/, { code: 'EUR' }],
  [/^getCountry/, { code: 'US' }],
  [/^createCustomField/, ['text', 'integer', 'decimal', 'date'].map((type) => ({ owner: 'product', type }))],
  [/CustomField$/, { owner: 'product', code: 'grade' }],
  [/^rebuildTextIndexes/, { databases: [null] }],
  [/^uploadImage/, { file: picture }],
  [/^signInStaff/, store.credentials],
  [/^enableStaffTwoStep/, twoStep(store.credentials.password)],
  [/^enableCustomerTwoStep/, twoStep(customer.password)],
  [/(change|able)Staff(Password|TwoStep)/, { password: store.credentials.password }],
  [/^signInCustomer|CustomerReset$/, { email: customer.email }],
  [/^placeOrder/, { id: cart.id, paymentMethod: 'cod', expectedTotal: cart.totals.total }],
  [/^mergeGuestCart/, { guestCartId: guestCart.id }],
  [/^(addCartLine|topUpCart|updateCart|quoteCart|getCart|getCartSuggestions|addCartGiftCard)$/, { id: cart.id }],
  [/^(change|remove)CartLine/, { id: cart.id, lineId: cart.lines[0].id }],
  [/^removeCartGiftCard/, { id: guestCart.id }],
  [/^requestStockNotification/, { slug: soldOut.slug, variantId: soldOut.variants[0].id }],
  [/^(adjustStock|setReorderLevel)/, { variantId: goods.variants[0].id }],
  [/^updateProduct$/, { product: goods.slug, variants: [{ id: goods.variants[0].id }] }],
  [/^(update|get)Specifications/, { product: product.slug, values: { finish: 'Waxed' } }],
  [/^createSpecial/, { product: goods.slug, price: 1 }],
  [
    /^(previewRepricing|repriceProducts)/,
    [
      { change: 'set', amount: 5 },
      { change: 'raise', percent: '5' },
    ],
  ],
  [/^create(Tax|Delivery)Area/, { countries: ['US'] }],
  [/^createTaxRate/, { country: 'US' }],
  [/^createMailing/, { audience: 'subscribers' }],
  [/^(tagSegment|runSegmentTagging)/, { code: 'points', value: 1 }],
  [/^appendToCustomerTag/, { code: 'sizes' }],
  [/^setCustomerTagValues/, { values: { points: 1, sizes: [1] } }],
  [/^getPresentSlug/, { kind: 'categories', former: 'former' }],
  [/^getSlugOfOldId/, { kind: 'categories', oldId: '1' }],
  [/^inviteUser/, { superUser: true }],
  [/^resetStaffPassword|StaffReset$/, { email: store.credentials.email }],
  [/^mergeManufacturer/, { manufacturer: 'maker' }],
  [/^setBundleParts/, { product: soldOut.slug, variantId: soldOut.variants[0].id, parts: [lineOf(goods)] }],
  [/^tagProducts/, { add: ['oak'] }],
  [/^receivePaymentNotification/, { method: 'stripe' }],
  [/^searchRegistries/, { q: 'Olive' }],
  [/^setAnalyticsScript/, { script: '<script></script>' }],
  [/^(changeSharing|runSharingChange)/, { slug: store.slug, shareCustomersWith: null }],
  [/^checkHostname/, { domain: 'own.example.com' }],
];

export async function examplesFor({ name }, world) {
  const [, example = {}] = examples(world).find(([pattern]) => pattern.test(name)) ?? [];
  return [typeof example === 'function' ? await example() : example].flat();
}
