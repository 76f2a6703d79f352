import type { CustomValues } from '@/lib/engine/fields/values';
import { type CustomColumn, readCustomCell } from '@/lib/engine/transfer/files/custom-columns';
import { type Sheet, saysYes } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { type AddressDraft, type CustomerDraft, splitName } from './drafts';
import type { CustomerField } from './fields';
import { countryNamed, folded, regionNamed } from './places';

export type CustomerSheet = Sheet<CustomerField | CustomColumn['key']> & {
  custom?: Record<'customer' | 'address', CustomColumn[]>;
};

const SUBSCRIBED = /^(subscribed|optedin|optin|abonniert|angemeldet|suscrit[oa]|abonnee?|inscrite?)$/;
const UNSUBSCRIBED = /^(unsubscribed|optedout|optout|abgemeldet|baja|dadodebaja|desabonnee?|desinscrite?)$/;
const UNDECIDED =
  /^(notsubscribed|nonsubscribed|never|pending|none|invalid|redacted|cleaned|nichtabonniert|nosuscrit[oa]|nonabonnee?)$/;

const genderWords = {
  female: /^(f|w|female|woman|mrs|ms|miss|weiblich|frau|mujer|femenino|femme|feminin|mme|madame)$/,
  male: /^(m|h|male|man|mr|mannlich|maennlich|mann|herr|hombre|masculino|homme|masculin|monsieur)$/,
  other: /^(d|x|other|nonbinary|diverse?|otro|autre)$/,
};

const languagesByName = new Map(
  ['en', 'de', 'es', 'fr'].flatMap((reader) => {
    const names = new Intl.DisplayNames(reader, { type: 'language' });
    return ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt'].map((code) => [folded(names.of(code) ?? code), code] as const);
  }),
);

const NO_DATE = /^0000-00-00/;
const COUNTRIES_WITH_NUMBER_FIRST = ['US', 'CA', 'GB', 'IE', 'FR', 'LU', 'AU', 'NZ', 'ZA', 'IN'];

/** A row's one customer, with at most one address. */
export function readCustomer(sheet: CustomerSheet, row: Row): CustomerDraft {
  const phone = sheet.code(row, 'phone') ?? sheet.code(row, 'otherPhone') ?? undefined;
  const isDated = !NO_DATE.test(sheet.raw(row, 'createdAt') ?? '');
  return {
    row: row.number,
    email: emailIn(sheet, row),
    ...readName(sheet, row),
    phone,
    birthDate: readBirthDate(sheet, row),
    gender: readGender(sheet, row),
    group: sheet.text(row, 'group') ?? undefined,
    language: readLanguage(sheet, row),
    addresses: [readAddress(sheet, row)],
    createdAt: (isDated && sheet.date(row, 'createdAt')) || undefined,
    ...readConsent(sheet, row),
    customFields: readCustomFields(sheet, row, 'customer'),
  };
}

/** A workbook shows an address as a link. */
export const emailIn = (sheet: CustomerSheet, row: Row): string =>
  (sheet.raw(row, 'email') ?? '').replace(/^mailto:/i, '').toLowerCase();

function readName(sheet: CustomerSheet, row: Row): Pick<CustomerDraft, 'firstName' | 'lastName'> {
  const [first, last, full] = (['firstName', 'lastName', 'fullName'] as const).map(
    (field) => sheet.text(row, field) ?? undefined,
  );
  if (!full || (first && last)) return { firstName: first, lastName: last };
  // Beside “Vorname”, “Name” is the last name, and beside “Apellidos”, “Nombre” is the first.
  if (sheet.has('firstName') && !sheet.has('lastName')) {
    return { firstName: first, lastName: first && full.startsWith(`${first} `) ? full.slice(first.length) : full };
  }
  if (sheet.has('lastName') && !sheet.has('firstName')) {
    return { firstName: last && full.endsWith(` ${last}`) ? full.slice(0, -last.length) : full, lastName: last };
  }
  const [, lastName, firstName] = /^([^,]+), ?(?!(?:jr|sr|inc|ltd|llc)\b)([^,]+)$/i.exec(full) ?? [];
  return lastName ? { firstName, lastName } : splitName(full);
}

function readAddress(sheet: CustomerSheet, row: Row): AddressDraft {
  const text = (field: CustomerField): string | undefined => sheet.text(row, field) ?? undefined;
  const countries = [text('countryCode'), text('country')].flatMap((written) => written ?? []);
  const country = countries.map(countryNamed).find(Boolean);
  // Shopify's codes for some countries' regions are its own.
  const regions = [text('region'), text('regionCode')].flatMap((written) => written ?? []);
  const region = regions.findLast((written) => country && regionNamed(country, written)) ?? regions[0];
  const street = [text('street'), text('houseNumber')];
  if (COUNTRIES_WITH_NUMBER_FIRST.includes(country ?? '')) street.reverse();
  return {
    firstName: text('recipientFirstName'),
    lastName: text('recipientLastName'),
    company: text('company'),
    street: text('street') && street.filter(Boolean).join(' '),
    street2: text('addressExtra'),
    city: text('city'),
    region,
    postcode: sheet.code(row, 'postcode') ?? undefined,
    country: country ?? countries.at(-1),
    customFields: readCustomFields(sheet, row, 'address'),
  };
}

function readCustomFields(sheet: CustomerSheet, row: Row, owner: 'customer' | 'address'): CustomValues | undefined {
  const values = (sheet.custom?.[owner] ?? []).flatMap((column) => {
    const value = readCustomCell<CustomerField>(sheet, row, column) ?? null;
    return value === null ? [] : [[column.field.code, value] as const];
  });
  return values.length > 0 ? Object.fromEntries(values) : undefined;
}

function readBirthDate(sheet: CustomerSheet, row: Row): string | undefined {
  const written = sheet.raw(row, 'birthDate');
  const instant = written && !NO_DATE.test(written) && sheet.date(row, 'birthDate');
  if (!written || !instant) return undefined;
  // A birthday is the same in every time zone, whatever offset it was exported with.
  const day = /^\d{4}-\d\d-\d\d/.exec(written)?.[0] ?? dayAt(instant, sheet.timeZone);
  // `1.2.65` is in 1965.
  const isCenturyAhead = !/\d{4}/.test(written) && Date.parse(day) > Date.now();
  return isCenturyAhead ? `19${day.slice(2)}` : day;
}

function readGender(sheet: CustomerSheet, row: Row): CustomerDraft['gender'] {
  const value = sheet.text(row, 'gender');
  if (!value) return undefined;
  const word = folded(value);
  // Beside H for “hombre”, M is “mujer”.
  if (word === 'm' && sheet.profileOf('gender').values.some((other) => folded(other) === 'h')) return 'female';
  const gender = (['female', 'male', 'other'] as const).find((each) => genderWords[each].test(word));
  if (!gender) sheet.findings.warnOnce(row.number, 'unknownGender', { column: sheet.nameOf('gender'), value });
  return gender;
}

function readLanguage(sheet: CustomerSheet, row: Row): string | undefined {
  const written = sheet.text(row, 'language') ?? '';
  return /^([a-z]{2})(?:[-_]\w+)?$/i.exec(written)?.[1]?.toLowerCase() ?? languagesByName.get(folded(written));
}

function readConsent(sheet: CustomerSheet, row: Row): Pick<CustomerDraft, 'acceptsNewsletter' | 'hasUnsubscribed'> {
  const written = sheet.raw(row, 'newsletter');
  if (!written) return {};
  const word = folded(written);
  if (UNSUBSCRIBED.test(word)) return { acceptsNewsletter: false, hasUnsubscribed: true };
  if (saysYes(written) === undefined && (SUBSCRIBED.test(word) || UNDECIDED.test(word))) {
    return { acceptsNewsletter: SUBSCRIBED.test(word) };
  }
  return { acceptsNewsletter: sheet.flag(row, 'newsletter') };
}
