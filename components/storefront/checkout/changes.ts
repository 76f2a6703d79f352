import { z } from 'zod';
import type { Summary } from '@/components/storefront/orders/summary';
import type { Translator } from '@/lib/platform/i18n/messages';

const row = z.object({ label: z.string(), amount: z.string() });

/** What the checkout page showed, as its form sends it back. It decides nothing but what the shopper is told. */
const seenSummary = z.object({
  lines: z.array(z.object({ id: z.string(), name: z.string(), quantity: z.int(), unitPrice: z.string() })),
  rows: z.array(row),
});

export type Seen = z.output<typeof seenSummary>;

export function readSeen(sent: string | undefined): Seen | undefined {
  try {
    return seenSummary.parse(JSON.parse(sent ?? ''));
  } catch {
    return undefined;
  }
}

export function changedLines(seen: Seen, { lines }: Summary, t: Translator): string[] {
  const gone = seen.lines.filter(({ id }) => !lines.some((line) => line.id === id));
  return [
    ...gone.map(({ name }) => t('storefront.checkout.changes.removed', { name })),
    ...lines.flatMap(({ id, name, quantity, unitPrice }) => {
      const before = seen.lines.find((line) => line.id === id);
      if (!before) return t('storefront.checkout.changes.added', { name });
      return [
        before.unitPrice !== unitPrice &&
          t('storefront.checkout.changes.price', { name, now: unitPrice, before: before.unitPrice }),
        before.quantity !== quantity &&
          t('storefront.checkout.changes.quantity', { name, now: quantity, before: before.quantity }),
      ].filter((sentence) => sentence !== false);
    }),
  ];
}

export function changedRows(seen: Seen, { rows, total }: Summary, t: Translator): string[] {
  const now = [...rows, total];
  const gone = seen.rows.filter(({ label }) => !now.some((row) => row.label === label));
  return [
    ...gone.map(({ label }) => t('storefront.checkout.changes.rowGone', { label })),
    ...now.flatMap(({ label, amount }) => {
      if (seen.rows.some((row) => row.label === label && row.amount === amount)) return [];
      const before = seen.rows.find((row) => row.label === label)?.amount;
      return before
        ? t('storefront.checkout.changes.row', { label, now: amount, before })
        : t('storefront.checkout.changes.rowNew', { label, now: amount });
    }),
  ];
}
