import { cache, type ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { loadAll } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import type { ExchangeEntry } from '@/lib/engine/orders/payments/gateway-history';
import { listPaymentMethods } from '@/lib/engine/pricing/payment-methods';
import type { Translator } from '@/lib/platform/i18n/messages';
import { currentTranslator } from '@/lib/web/call';

const outcomeTones = {
  ok: 'success',
  refused: 'danger',
  failed: 'danger',
  forged: 'danger',
  repeated: 'neutral',
  unmatched: 'neutral',
} as const;

export const exchangeName = ({ summary, kind }: ExchangeEntry, t: Translator): string =>
  summary || t(`admin.gateway-history.kinds.${kind}`);

export async function OutcomeBadge({ outcome }: Pick<ExchangeEntry, 'outcome'>): Promise<ReactNode> {
  const t = await currentTranslator();
  return <Badge tone={outcomeTones[outcome]}>{t(`admin.gateway-history.outcomes.${outcome}`)}</Badge>;
}

const paymentMethods = cache(async () =>
  (await currentView()).may(listPaymentMethods) ? loadAll(listPaymentMethods) : [],
);

/** The history outlives a method, which then goes by its code. */
export async function MethodName({ code }: { code: string }): Promise<ReactNode> {
  return (await paymentMethods()).find((method) => method.code === code)?.name ?? code;
}
