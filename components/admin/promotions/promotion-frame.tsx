import Link from 'next/link';
import type { ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { TabLinks } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { listCoupons } from '@/lib/engine/pricing/promotions/read-coupons';
import { getPromotion, type PromotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import { couponsPath, promotionPath } from './paths';
import { lacksCode, PromotionState } from './promotion-state';

export interface PromotionPageProps {
  params: Promise<{ id: string }>;
}

export const loadPromotion = async ({ params }: PromotionPageProps): Promise<PromotionView> =>
  load(getPromotion, { id: (await params).id });

interface PromotionFrameProps {
  promotion: PromotionView;
  tab: 'details' | 'coupons';
  actions?: ReactNode;
  children: ReactNode;
}

/** The heading, warnings and tabs that a promotion's screens share. */
export async function PromotionFrame({ promotion, tab, actions, children }: PromotionFrameProps): Promise<ReactNode> {
  const { t, may } = await currentView();
  const { id, name, offer, state, uses, couponCount } = promotion;
  const coupons = t('admin.coupons.tabWithCount', { count: couponCount });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={name}
        badge={<PromotionState state={state} />}
        description={`${offer} · ${t('admin.promotions.usedIn', { count: uses })}`}
        back={{ href: '/admin/promotions', label: t('admin.promotions.title') }}
      >
        {actions}
      </PageHeader>
      <TabLinks
        links={[
          { href: promotionPath(id), label: t('admin.form.details'), isCurrent: tab === 'details' },
          ...(may(listCoupons) ? [{ href: couponsPath(id), label: coupons, isCurrent: tab === 'coupons' }] : []),
        ]}
      />
      <Warnings promotion={promotion} tab={tab} />
      {children}
    </div>
  );
}

async function Warnings({ promotion, tab }: Pick<PromotionFrameProps, 'promotion' | 'tab'>): Promise<ReactNode> {
  const { t, language } = await currentView();
  const { id, limitedTo, rules, ruleNames, lapsedOptions, certificateCount } = promotion;
  const lapsed = lapsedOptions.map(
    ({ product, option, value }) => `${ruleNames.products[product]} (${option}: ${value})`,
  );
  return (
    <div className="mb-4 space-y-2 empty:hidden">
      {limitedTo
        .filter((kind) => rules[kind].include.length === 0)
        .map((kind) => (
          <Notice key={kind} tone="danger">
            {t('admin.promotions.warnings.emptied', { kind: t(`promotionReasons.kinds.${kind}`) })}
          </Notice>
        ))}
      {lapsed.length > 0 && (
        <Notice tone="danger">
          {t('admin.promotions.warnings.lapsed', { options: new Intl.ListFormat(language).format(lapsed) })}
        </Notice>
      )}
      {lacksCode(promotion) && tab === 'details' && (
        <Notice className="bg-page!">
          {t('admin.promotions.warnings.noCode')}{' '}
          <Link href={couponsPath(id)} className={linkClass}>
            {t('admin.promotions.warnings.addCoupons')}
          </Link>
        </Notice>
      )}
      {certificateCount > 0 && (
        <Notice className="bg-page!">{t('admin.promotions.warnings.certificates', { count: certificateCount })}</Notice>
      )}
    </div>
  );
}
