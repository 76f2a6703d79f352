import { BadgeCheck, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, panel, panelTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import type { OwnApplication, ShopGroup } from '@/lib/engine/customers/membership/own-membership';
import { ApplicationForm } from './application-form';
import { currentMembership, hasMembershipToShow } from './current-membership';
import { withdrawApplication } from './membership-actions';

export async function Membership(): Promise<ReactNode> {
  const [{ t }, { group, application, openGroups }] = await Promise.all([currentShop(), currentMembership()]);
  if (!(await hasMembershipToShow())) {
    return (
      <EmptyState
        icon={BadgeCheck}
        title={t('storefront.membership.emptyTitle')}
        body={t('storefront.membership.emptyBody')}
      >
        <BrowseLink />
      </EmptyState>
    );
  }
  const offered = application?.status === 'waiting' ? [] : openGroups;
  return (
    <div className="mt-10 space-y-10">
      {group && (
        <section className={panel}>
          <p className={eyebrow}>{t('storefront.membership.yours')}</p>
          <h2 className={`${panelTitle} mt-2`}>{group.name}</h2>
          <Benefits group={group} />
        </section>
      )}
      {application && <Standing application={application} />}
      {offered.map((open) => (
        <Invitation
          key={open.id}
          group={open}
          replaces={group?.name}
          declined={application?.groupId === open.id ? application : undefined}
        />
      ))}
    </div>
  );
}

async function Benefits({ group: { hasOwnPrices, isTaxExempt } }: { group: ShopGroup }): Promise<ReactNode> {
  const { t } = await currentShop();
  const benefits = [
    ...(hasOwnPrices ? [t('storefront.membership.ownPrices')] : []),
    ...(isTaxExempt ? [t('storefront.membership.noTax')] : []),
  ];
  if (benefits.length === 0) return null;
  return (
    <ul className="mt-4 space-y-2">
      {benefits.map((benefit) => (
        <li key={benefit} className="flex gap-2">
          <Check aria-hidden className="mt-1 size-4 shrink-0 text-success" />
          {benefit}
        </li>
      ))}
    </ul>
  );
}

async function Standing({ application }: { application: OwnApplication }): Promise<ReactNode> {
  const { t, date } = await currentShop();
  const { id, group, company, taxNumber, comment, status, createdAt, decidedAt } = application;
  const standing = status === 'waiting' ? 'waiting' : 'declined';
  return (
    <section className={panel}>
      <p className={eyebrow}>{group}</p>
      <h2 className={`${panelTitle} mt-2`}>{t(`storefront.membership.${standing}Title`)}</h2>
      <p className="mt-2 text-muted">
        {t(`storefront.membership.${standing}Body`, { date: date(decidedAt ?? createdAt) })}
      </p>
      {comment && <blockquote className="mt-4 whitespace-pre-line border-edge border-s-2 ps-4">{comment}</blockquote>}
      {status === 'waiting' && (
        <>
          <p className="mt-4">{[company, taxNumber].filter(Boolean).join(' · ')}</p>
          <ActionForm action={withdrawApplication} hidden={{ id }} className="mt-5">
            <Button type="submit" tone="secondary">
              {t('storefront.membership.withdraw')}
            </Button>
          </ActionForm>
        </>
      )}
    </section>
  );
}

interface InvitationProps {
  group: ShopGroup;
  /** The name of the shopper's present group. */
  replaces?: string;
  declined?: OwnApplication;
}

async function Invitation({ group, replaces, declined }: InvitationProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const title = t(declined ? 'storefront.membership.applyAgain' : 'storefront.membership.apply', { group: group.name });
  return (
    <section aria-label={title}>
      <h2 className={panelTitle}>{title}</h2>
      {group.invitation && <p className="mt-2 whitespace-pre-line text-muted">{group.invitation}</p>}
      <Benefits group={group} />
      {replaces && (
        <p className="mt-4 text-muted text-sm">{t('storefront.membership.replaces', { group: replaces })}</p>
      )}
      <ApplicationForm
        groupId={group.id}
        needsTaxNumber={group.isTaxExempt}
        known={declined}
        text={{
          company: t('storefront.membership.company'),
          taxNumber: t(
            group.isTaxExempt ? 'storefront.membership.taxNumber' : 'storefront.membership.optionalTaxNumber',
          ),
          note: t('storefront.membership.note'),
          noteHint: t('storefront.membership.noteHint'),
          send: t('storefront.membership.send'),
        }}
      />
    </section>
  );
}
