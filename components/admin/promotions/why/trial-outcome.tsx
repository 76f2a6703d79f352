import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { AmountRow } from '@/components/admin/orders/amount-row';
import { promotionPath } from '@/components/admin/promotions/paths';
import type { View } from '@/components/admin/view';
import { optionsLabel } from '@/components/storefront/cart/lines';
import type { Explanation } from '@/lib/engine/cart/explain-price';
import type { ExplainedPromotion } from '@/lib/engine/pricing/promotions/explain';

interface Props {
  explanation: Explanation;
  view: View;
}

/** Where one of these decided, the lines that a promotion leaves out are part of the answer. */
const reasonsAboutGoods: ExplainedPromotion['reason'][] = [
  null,
  'noGoods',
  'shortOfUnits',
  'shortOfOneProduct',
  'excludedShips',
  'outdone',
  'nothingOff',
];

const rowClass = 'flex items-start gap-3 border-line border-t px-4 py-3 sm:px-5';

const nameOf = (line: Explanation['lines'][number]): string =>
  [line.name, optionsLabel(line)].filter(Boolean).join(' · ');

export function TrialOutcome(props: Props): ReactNode {
  const { explanation, view } = props;
  const { t } = view;
  const applied = explanation.promotions.filter(({ applies }) => applies);
  const others = explanation.promotions.filter(({ applies }) => !applies);
  // A code whose promotion is among the others is explained there.
  const strays = explanation.coupons.filter(
    ({ name, applies }) => !applies && !others.some((other) => other.name === name),
  );
  return (
    <>
      <Basket {...props} />
      <section aria-label={t('admin.why-this-price.applied')}>
        <Card
          flush
          title={t('admin.why-this-price.applied')}
          description={t(applied.length > 0 ? 'admin.why-this-price.appliedIntro' : 'admin.why-this-price.noneApplied')}
        >
          <ol>
            {applied.map((promotion) => (
              <Verdict key={promotion.id} promotion={promotion} {...props} />
            ))}
          </ol>
        </Card>
      </section>
      {others.length + strays.length > 0 && (
        <section aria-label={t('admin.why-this-price.notApplied')}>
          <Card flush title={t('admin.why-this-price.notApplied')}>
            <ul>
              {strays.map(({ code, message }) => (
                <li key={code} className={rowClass}>
                  <CircleX aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
                  <p className="wrap-anywhere">
                    <span className="block font-medium">{t('admin.why-this-price.code', { code })}</span> {message}
                  </p>
                </li>
              ))}
              {others.map((promotion) => (
                <Verdict key={promotion.id} promotion={promotion} {...props} />
              ))}
            </ul>
          </Card>
        </section>
      )}
    </>
  );
}

function Basket({ explanation, view }: Props): ReactNode {
  const { t, dateTime } = view;
  const { at, shopper, lines, promotions, shippingName, totalRows, totals, currency } = explanation;
  const money = (amount: number): string => view.money(amount, currency);
  const guest = [t('admin.why-this-price.guest'), shopper.email];
  const facts = [...(shopper.hasAccount ? [shopper.email, shopper.group] : guest), dateTime(at), shippingName];
  return (
    <Card flush title={t('admin.why-this-price.price')} description={facts.filter(Boolean).join(' · ')}>
      <ul>
        {lines.map((line, place) => (
          <li key={line.id} className="space-y-1 border-line border-t px-4 py-3 sm:px-5">
            <dl className="space-y-1">
              <AmountRow label={nameOf(line)} className="font-medium">
                {money(line.unitPrice * line.quantity)}
              </AmountRow>
              {promotions.map(({ id, name, lines: shares }) => {
                const discount = shares[place]?.discount;
                return discount ? (
                  <AmountRow key={id} label={name} className="text-success">
                    {money(-discount)}
                  </AmountRow>
                ) : null;
              })}
            </dl>
            <p className="text-muted text-xs">
              {t('admin.orders.each', { quantity: line.quantity, price: money(line.unitPrice) })}
              {' · '}
              {t(`admin.why-this-price.sources.${line.priceSource}`, { regular: money(line.regularPrice) })}
            </p>
          </li>
        ))}
      </ul>
      <dl className="space-y-2 border-line border-t bg-surface/60 p-4 sm:px-5">
        {[...totalRows.entries()].map(([position, { label, amount, isIncluded }]) => (
          <AmountRow key={position} label={label} className={isIncluded ? 'text-muted' : undefined}>
            {money(amount)}
          </AmountRow>
        ))}
        <AmountRow label={t('admin.orders.total')} className="font-semibold text-base">
          {money(totals.total)}
        </AmountRow>
      </dl>
    </Card>
  );
}

function Verdict({ promotion, explanation, view: { t, money } }: Props & { promotion: ExplainedPromotion }): ReactNode {
  const { id, name, offer, exclusive, applies, reason, message, discount, shipping } = promotion;
  const Icon = applies ? CircleCheck : CircleX;
  return (
    <li className={rowClass}>
      <Icon aria-hidden className={`mt-0.5 size-4 shrink-0 ${applies ? 'text-success' : 'text-muted'}`} />
      <div className="wrap-anywhere min-w-0 grow space-y-1">
        <p>
          {/* In another tab, so that the basket is still here after the promotion has been changed. */}
          <a href={promotionPath(id)} target="_blank" rel="noopener" className={linkClass}>
            {name}
          </a>{' '}
          <span className="block text-muted text-xs">
            {exclusive ? `${offer} · ${t('admin.promotions.exclusiveNote')}` : offer}
          </span>
        </p>
        <p>{message}</p>
        {reasonsAboutGoods.includes(reason) &&
          explanation.lines.map((line, place) => {
            const why = promotion.lines[place]?.omission;
            return (
              why && (
                <p key={line.id} className="border-line border-s-2 ps-2.5 text-muted text-xs">
                  {t('admin.why-this-price.leftOut', { name: nameOf(line), why })}
                </p>
              )
            );
          })}
      </div>
      {applies && (
        <p className="shrink-0 font-medium text-success tabular-nums">
          {money(-discount - shipping, explanation.currency)}
        </p>
      )}
    </li>
  );
}
