import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { InlineForm } from '@/components/admin/form/described-form';
import { CreateScreen } from '@/components/admin/form/form-screens';
import type { SearchParams } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { adjustGiftCard, canAdjust, canVoid, resendGift, voidGift } from '@/lib/engine/orders/gifts/handle-gifts';
import { getGift, type StaffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { adjustBalance } from './gift-actions';
import { GiftLedger } from './gift-ledger';
import { issueForms } from './gift-panels';
import { GiftPdfLink, giftBadge, giftName, orderLink } from './gift-parts';

export interface GiftPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export async function GiftScreen({
  kind,
  params,
  searchParams,
}: GiftPageProps & Pick<StaffGift, 'kind'>): Promise<ReactNode> {
  const { id } = await params;
  if (id === 'new') return <CreateScreen form={issueForms[kind]} />;
  const [gift, view] = await Promise.all([load(getGift, { id }), currentView()]);
  const { t, may, money } = view;
  const page = Number(/^[1-9]\d{0,5}$/.exec(String((await searchParams).page))?.[0] ?? 1);
  const hasLedger = gift.balance !== null;
  return (
    <div className={hasLedger ? undefined : 'mx-auto max-w-3xl'}>
      <PageHeader
        title={giftName(gift, view)}
        badge={giftBadge(gift, view)}
        description={
          gift.balance === null ? undefined : t('admin.gifts.holds', { balance: money(gift.balance, gift.currency) })
        }
        back={{ href: `/admin/gift-${gift.kind}s`, label: t(`admin.gift-${gift.kind}s.title`) }}
      >
        <GiftButtons gift={gift} />
      </PageHeader>
      <div className={hasLedger ? 'grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem]' : undefined}>
        {hasLedger && <GiftLedger gift={gift} page={page} />}
        <div className="min-w-0 space-y-4">
          <GiftFacts gift={gift} />
          {canAdjust(gift) && may(adjustGiftCard) && <AdjustCard gift={gift} />}
        </div>
      </div>
    </div>
  );
}

async function GiftButtons({ gift }: { gift: StaffGift }): Promise<ReactNode> {
  const { t } = await currentView();
  const { id, kind, state, email } = gift;
  return (
    <>
      {state === 'active' && (
        <>
          <GiftPdfLink id={id} />
          <TaskDialog
            operation={resendGift}
            input={{ id }}
            fields={[{ name: 'email', kind: 'email', label: 'admin.gifts.email', value: email }]}
            label={t('admin.gifts.resend')}
            intro={t('admin.gifts.resendIntro')}
            done="admin.gifts.resent"
          />
        </>
      )}
      {canVoid(gift) && (
        <TaskDialog
          look="danger"
          operation={voidGift}
          input={{ id }}
          fields={kind === 'card' ? [{ name: 'note', label: 'admin.gifts.note' }] : []}
          label={t('admin.gifts.void')}
          intro={t('admin.gifts.voidIntro')}
          done="admin.gifts.voided"
        />
      )}
    </>
  );
}

async function GiftFacts({ gift }: { gift: StaffGift }): Promise<ReactNode> {
  const view = await currentView();
  const { t, money, dateTime } = view;
  const value = money(gift.value, gift.currency);
  const facts = [
    ['offer', gift.offer],
    gift.kind === 'card' ? (['value', value] as const) : (['price', gift.orderId && value] as const),
    ['origin', orderLink(gift, view) ?? t('admin.gifts.byStaff')],
    ['created', dateTime(gift.createdAt)],
    ['recipient', [gift.recipientName, gift.email].filter(Boolean).join('\n')],
    ['sender', gift.senderName],
    ['message', gift.message],
  ] as const;
  return (
    <Card title={t('admin.gifts.details')}>
      <dl className="grid grid-cols-[repeat(auto-fill,minmax(14rem,1fr))] gap-4">
        {facts.map(
          ([name, fact]) =>
            fact && (
              <Fact key={name} label={t(`admin.gifts.${name}`)}>
                {fact}
              </Fact>
            ),
        )}
      </dl>
    </Card>
  );
}

async function AdjustCard({ gift: { id, currency, balance } }: { gift: StaffGift }): Promise<ReactNode> {
  const { t } = await currentView();
  const choices = (['add', 'take'] as const).map((value) => ({ value, label: t(`admin.gifts.directions.${value}`) }));
  return (
    <Card title={t('admin.gifts.adjust')}>
      <InlineForm
        key={balance}
        fields={[
          { name: 'direction', kind: 'select', choices, label: 'admin.gifts.direction', value: 'add', half: true },
          { name: 'change', kind: 'amount', currency, label: 'admin.gifts.amount', half: true },
          { name: 'note', label: 'admin.gifts.note' },
        ]}
        action={adjustBalance.bind(null, { id, currency, expectedBalance: balance ?? 0 })}
        submitLabel={t('admin.gifts.adjust')}
      />
    </Card>
  );
}
