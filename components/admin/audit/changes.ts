import type { View } from '@/components/admin/view';
import { currencyCodes } from '@/lib/platform/money/currencies';

export interface Change {
  field: string;
  before: string;
  after: string;
}

const AMOUNT =
  /^(price|listPrice|regularPrice|regular|reduced|unitPrice|amount|refundable|subtotal|discount|refund|refunded|paid|credited|due|received|expectedDue|expectedRefundable|shipping|fees|fee|handling|pricePerItem|minimumOrder|threshold|under|tax|total)$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
// An id or a picture's key says nothing to a reader, except that it differs.
const OPAQUE = /^[0-9a-f]{8}-?[0-9a-f-]{24,27}$/;

const inWords = (key: string): string =>
  key
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());

function leafText(value: unknown, key: string, { t, money, dateTime, store }: View): string {
  if (typeof value === 'boolean') return t(value ? 'admin.audit.yes' : 'admin.audit.no');
  if (typeof value === 'number' && AMOUNT.test(key) && store) return money(value);
  if (typeof value === 'string' && key.endsWith('At') && INSTANT.test(value)) return dateTime(value);
  if (typeof value === 'string' && OPAQUE.test(value)) return `${value.slice(0, 8)}…`;
  return String(value ?? '');
}

/** An item of a list goes by its place, and by its options if it is a variant. */
function itemLabel(item: unknown, at: number): string {
  const options = Object.values(Object(Object(item).options)).join(' / ');
  return options ? `${at + 1} (${options})` : String(at + 1);
}

/** Every plain value under its path, as a person would read both. */
function leavesOf(value: unknown, view: View, path: string[] = []): [string, string][] {
  const key = path.at(-1) ?? '';
  if (key === 'id' || key.endsWith('Id')) return [];
  const field = path.map(inWords).join(' › ');
  if (typeof value !== 'object' || value === null) return [[field, leafText(value, key, view)]];
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([name, child]) => leavesOf(child, view, [...path, name]));
  if (value.every((item) => typeof item !== 'object')) return [[field, value.join(', ')]];
  return value.flatMap((item, at) => leavesOf(item, view, [...path, itemLabel(item, at)]));
}

export function changesBetween(before: unknown, after: unknown, view: View): Change[] {
  const [was, is] = [new Map(leavesOf(before ?? {}, view)), new Map(leavesOf(after ?? {}, view))];
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((field) => ({ field, before: was.get(field) ?? '', after: is.get(field) ?? '' }))
    .filter((change) => change.before !== change.after);
}

/** An order's amounts are in the order's currency, which its record names. */
export function viewForRecord(view: View, states: unknown[]): View {
  const named = states.map((state) => Object(state).currency).find((code) => currencyCodes.includes(code));
  return { ...view, money: (amount, currency = named) => view.money(amount, currency) };
}
