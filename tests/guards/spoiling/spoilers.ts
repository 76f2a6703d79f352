// The bad values for a place in an input, each under a label.
import { createHash } from 'node:crypto';
import { branchesOf, fieldOf } from './shapes';

/** JSON that `JSON.stringify` cannot write. */
const RAW = {
  '@json:infinity': '1e999',
  '@json:minus zero': '-0',
  '@json:deep lists': `${'['.repeat(20_000)}${']'.repeat(20_000)}`,
  '@json:deep objects': `${'{"conditions":'.repeat(20_000)}1${'}'.repeat(20_000)}`,
};
export const toJson = (value) => JSON.stringify(value).replace(/"(@json:[a-z ]+)"/g, (_, name) => RAW[name]);

const labelled = (values) => values.map((value) => [JSON.stringify(value).slice(0, 40), value]);
const noise = createHash('shake256', { outputLength: 400_000 }).update('noise').digest();
/** Neither compresses, so an index entry is as long as the text. */
const letters = (length) => noise.toString('hex', 0, length).slice(0, length);
const wideLetters = (length) =>
  Array.from({ length }, (_, at) => String.fromCharCode(0x4e00 + (noise.readUInt16BE(at * 2) % 20_000))).join('');
const FLOOD = Array(400_000).fill([]);
const LONGEST = 200_000;
const UNBOUNDED = 20_000;

const WRONG_TYPES = [
  ['left out', undefined],
  ...labelled([null, true, false, 0, 1.5, '', 'text', [], {}, [[]], [null], [{}], { toString: 1, length: 1e9 }]),
  ...labelled(Object.keys(RAW)),
];
const INHERITED = ['__proto__', 'constructor', 'toString'];
const TEXTS = labelled([
  ...INHERITED,
  ...['a\0b', 'a\ud800', ' ', '\u200b', '\u0301', 'İẞﬃﷺ', '😀', 'a\r\nb', '\u0001\uffff', '%', '\\', '-', '..', ','],
  ...[`'"\\%_`, '(*[a', 'a:* & !|', '{a', '{{ a | b }}{% if', '$&$1', '<a><b', 'null', '0', '9'.repeat(30), '١٢٣'],
  ...['00000000-0000-0000-0000-000000000000'],
]);
const NUMBERS = [0, -1, 32_768, 2 ** 31 - 1, 2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1, 1 - 2 ** 53, 1e21, 1e308, 1e-7];
const DECIMALS = ['0', '-0', '-99.9999', '100', '999.9999', '9999999.99999999', '0.00000001', '1e3', 'NaN', '0x10'];
const DAYS = [
  '0000-01-01',
  '0001-01-01',
  '0099-12-31',
  '1000-01-01',
  '1883-11-18',
  '2999-12-31',
  '9999-12-31',
  '2026-02-30',
];
const TIMES = [
  ...['0000-01-01T00:00:00Z', '0001-01-01T00:00:00+23:59', '0050-01-01T00:00:00Z', '1000-01-01T00:00'],
  ...[
    '9999-12-31T23:59:59-23:59',
    '9999-12-31T23:59:59.999999999Z',
    '9999-12-31T23:59',
    '2999-12-31T23:59:59-23:59',
    '+010000-01-01T00:00:00Z',
  ],
];
const CURSORS = ['o0', 'o999999999', 'o9999999999', 'o-1', 'o1e3', 'eyJpZCI6MX0'];
const CRONS = ['0 0 30 2 *', '* * * * * *', '*/0 * * * *', '0 0 L * 5#5', '9999-12-31T23:59:59', '@reboot'];
const TABLES = ['0:0', `${'9'.repeat(30)}:1`, `1:${'9'.repeat(30)}`, '999999999:999999999.99', '1:1,1:1'];
const FILES = ['', '\0', 'PK\x03\x04', '\x89PNG\r\n\x1a\n', '\x1f\x8b', '<?xml', '{"a":', 'Name,Price\n"a\0', '%PDF-'];

/** The product may connect to what these name. They get nothing that is an address, but for the valid one, drawn out. */
const isAddress = (field) => /^(host|issuer|website)$|url$|ShopAddress$/i.test(field);
/** Other values would name other servers, or make a database, which cannot be taken back. */
const LEFT_ALONE = ['port', 'ownDatabase', 'databases'];

function addresses(valid) {
  const tails = ['\0', '\ud800', '%', '%00', '{', letters(1900), wideLetters(400), letters(UNBOUNDED)];
  return [
    ...labelled([null, 0, [], {}, '', '@json:deep lists']),
    ...tails.map((tail) => [`ending in ${JSON.stringify(tail.slice(0, 8))} (${tail.length})`, `${valid}/${tail}`]),
  ];
}

function texts({ maxLength, format, enum: choices }, valid, field) {
  if (choices) return labelled([...choices, ...INHERITED]);
  const most = Math.min(maxLength ?? UNBOUNDED, LONGEST);
  const isTime = format?.startsWith('date') || /^\d{4}-\d\d-/.test(valid);
  const domain = String(valid).includes('@') ? '@example.com' : '';
  const long = (text) => text.slice(domain.length) + domain;
  return [
    ...TEXTS,
    ['longest text', long(letters(most))],
    ['longest wide text', long(wideLetters(most))],
    ['text that grows when folded', long('ﷺ'.repeat(most))],
    ['many words', wideLetters(most).replace(/(.)./g, '$1 ')],
    ['deep markup', '<b>'.repeat(most / 3)],
    ['too long a text', letters(most + 1)],
    ['a megabyte', 'a'.repeat(2 ** 20)],
    ['with a NUL', `${valid}\0`],
    ['in capitals', String(valid).toUpperCase()],
    ['twice', `${valid},${valid}`],
    ...(isTime ? labelled([...DAYS, ...TIMES]) : []),
    ...(/^[\d.]+$/.test(valid) ? labelled(DECIMALS) : []),
    ...labelled({ cursor: CURSORS, cron: CRONS, table: TABLES }[field] ?? []),
  ];
}

function numbers({ minimum = 0, maximum = 2 ** 53 - 1 }) {
  return [['least number', minimum], ['greatest number', maximum], ...labelled([maximum + 1, ...NUMBERS])];
}

/** So that no two items of a list are the same. */
function numbered(item, at) {
  if (typeof item === 'number') return item + at;
  if (typeof item === 'string')
    return /^[\da-f-]{36}$/.test(item) ? item.slice(0, 28) + String(at).padStart(8, '0') : `${item}${at}`;
  const key = ['code', 'sku', 'label'].find((name) => item?.[name]);
  return key ? { ...item, [key]: numbered(item[key], at) } : item;
}

function lists({ maxItems = 70_000 }, valid) {
  const [item] = Array.isArray(valid) ? valid : ['sample'];
  const most = Math.min(maxItems, Math.floor(1_500_000 / (toJson(item ?? null).length + 8)));
  return [
    ['an item twice', [item, item]],
    ['longest list of one item', Array(most).fill(item)],
    ['longest list', Array.from({ length: most }, (_, at) => numbered(item, at))],
    ['a flood of wrong items', FLOOD],
    ['too long a list', Array(most + 1).fill(item)],
  ];
}

function objects({ properties }, valid) {
  const [value = 'sample'] = Object.values(valid ?? {});
  const withKey = (key) => [
    `the key ${JSON.stringify(key.slice(0, 12))}`,
    Object.fromEntries([...Object.entries(valid ?? {}), [key, value]]),
  ];
  if (properties) return INHERITED.map(withKey);
  return [
    ...[...INHERITED, '', ' ', 'a\0b', 'a\ud800', 'a.b', letters(100), letters(UNBOUNDED)].map(withKey),
    ['many keys', Object.fromEntries(Array.from({ length: UNBOUNDED }, (_, at) => [`k${at}`, value]))],
  ];
}

const byType = { string: texts, integer: numbers, number: numbers, array: lists, object: objects };

/** `[label, value]` pairs. */
export function spoilersFor({ path, shape, value }) {
  const field = fieldOf(path);
  if (value instanceof Uint8Array)
    return FILES.map((start) => [`a file of ${JSON.stringify(start)}`, Buffer.from(start, 'latin1')]);
  if (LEFT_ALONE.includes(field)) return labelled([null, [], {}, -1, 1.5]);
  if (isAddress(field)) return addresses(value);
  return [...WRONG_TYPES, ...branchesOf(shape).flatMap((branch) => byType[branch.type]?.(branch, value, field) ?? [])];
}
