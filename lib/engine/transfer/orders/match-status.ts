import { AWAITING_PAYMENT, CANCELLED, type OrderStage, type OrderStatus, PLACED } from '@/lib/engine/orders/statuses';
import { folded } from '@/lib/engine/transfer/customers/places';
import type { StatusDraft } from './drafts';

/** The first that matches decides, so “not shipped” and “partly refunded” come before “shipped” and “refunded”. */
const meanings: [code: string, stage: OrderStage, words: RegExp][] = [
  // osCommerce writes such an order when the shopper leaves for the gateway. It keeps that status if they never pay.
  [CANCELLED, 'cancelled', /^preparing \[/],
  [
    AWAITING_PAYMENT,
    'awaiting-payment',
    /\b(unpaid|not paid|(awaiting|waiting for|pending) (\w+ )?(payment|transfer|cheque|check)|payment pending|unbezahlt|nicht bezahlt|warten? auf (zahlung|geld)\w*|(pendiente|espera) de pago|pago pendiente|attente d[eu] paiement|impaye)/,
  ],
  [
    'processing',
    'open',
    /\b(not|nicht|no|non|pas|ready|to be|awaiting|waiting|pendiente de|attente d\w*|part(ly|ial\w*|iel\w*)|teil\w*|parcial\w*|versand(bereit|fertig)|request\w*)\b/,
  ],
  [
    CANCELLED,
    'cancelled',
    /\b(cancel|void|refunded|declined|denied|failed|fraud|abandoned|storn|abgebrochen|erstattet|anulad|reembolsad|rechazad|annul|rembourse|refuse)/,
  ],
  [
    'delivered',
    'shipped',
    /\b(delivered|completed?$|closed|finished|collected|picked up|(aus)?geliefert|zugestellt|abgeschlossen|erledigt|abgeholt|entregad|completad|finalizad|livree?\b|termine)/,
  ],
  ['shipped', 'shipped', /\b(shipped|d[ie]spatched|^sent$|in transit|versendet|versandt|verschickt|enviad|expedie)/],
  [
    'processing',
    'open',
    /\b(process|progress|packing|back ?order|hold|bearbeitung|proces|prepara|traitement|en cours)/,
  ],
  [
    PLACED,
    'open',
    /\b(pending|new|open|paid|received|confirmed|offen|neu|bezahlt|pendiente|pagad|attente|paye|paypal)/,
  ],
];

/** The store's status of the same name, or else of the same meaning. */
export function matchStatus({ name, otherNames = [] }: StatusDraft, statuses: OrderStatus[]): OrderStatus | undefined {
  for (const written of [name, ...otherNames]) {
    const namesake = statuses.find((status) => folded(status.name) === folded(written));
    if (namesake) return namesake;
    const words = written
      .slice(0, 200)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replaceAll('_', ' ')
      .trim()
      .toLowerCase();
    const [code, stage] = meanings.find(([, , pattern]) => pattern.test(words)) ?? [];
    const atStage = statuses.filter((status) => status.stage === stage);
    if (atStage.length > 0) return atStage.find((status) => status.code === code) ?? atStage[0];
  }
  return undefined;
}
