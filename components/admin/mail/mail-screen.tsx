import { Lock, Paperclip } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { TaskButton } from '@/components/admin/form/tasks';
import { GiftPdfLink } from '@/components/admin/gifts/gift-parts';
import { requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { getMail, getMallMail, retryMail, retryMallMail } from '@/lib/engine/mail/outbox';
import { downloadDocument } from '@/lib/engine/orders/documents/downloads';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';
import { DeliveryBadge } from './delivery-badge';
import { LetterFrame } from './letter-frame';

const outboxes = {
  outbox: { open: getMail, retry: retryMail },
  'mall-outbox': { open: getMallMail, retry: retryMallMail },
};

export async function MailScreen({ outbox, id }: { outbox: keyof typeof outboxes; id: string }): Promise<ReactNode> {
  const { open, retry } = outboxes[outbox];
  await requireAdmission(open);
  const { t, dateTime } = await currentView();
  const back = { href: `/admin/${outbox}`, label: t(`admin.${outbox}.title`) };
  const mail = await orNotFound(asStaff(open, { id })).catch((error: unknown) => {
    if (isProblem(error, 'forbidden')) return null;
    throw error;
  });
  if (!mail) {
    return (
      <EmptyState isPage icon={Lock} title={t('admin.outbox.sealed')} body={t('refusals.signInLink')}>
        <Link href={back.href} className={buttonClass({ tone: 'secondary' })}>
          {back.label}
        </Link>
      </EmptyState>
    );
  }
  const { delivery, html, body, documentId, sentAt } = mail;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={mail.subject}
        description={t('admin.outbox.envelope', { recipient: mail.recipient, time: dateTime(mail.createdAt) })}
        badge={<DeliveryBadge delivery={delivery} />}
        back={back}
      >
        {documentId && <Attachment documentId={documentId} />}
        {mail.giftId && <GiftPdfLink id={mail.giftId} />}
        {(delivery === 'failed' || delivery === 'waiting') && (
          <TaskButton operation={retry} input={{ id }} label="admin.outbox.sendNow" done="admin.outbox.queued" />
        )}
      </PageHeader>
      <Notice tone={delivery === 'failed' ? 'danger' : 'info'} className="mb-4">
        {t(`admin.outbox.deliveryNote.${delivery}`, {
          time: sentAt ? dateTime(sentAt) : '',
          reason: mail.failure ?? '',
        })}
        {delivery === 'failed' && <p className="mt-1">{t('admin.outbox.triesAgain')}</p>}
      </Notice>
      {html !== null && body !== null ? (
        <Card flush>
          <LetterFrame html={html} body={body} />
        </Card>
      ) : (
        <Card>{t('admin.outbox.linkGone')}</Card>
      )}
    </div>
  );
}

/** A link only for those who may read the store's documents. */
async function Attachment({ documentId }: { documentId: string }): Promise<ReactNode> {
  const { t, may, holds } = await currentView();
  const label = (
    <>
      <Paperclip aria-hidden className="size-3.5" />
      {t('admin.outbox.attachment')}
    </>
  );
  if (!may(downloadDocument) || !holds('seeOrderNumber'))
    return <span className="inline-flex items-center gap-2 text-muted">{label}</span>;
  return (
    <a
      href={`/api/browser/admin/documents/${documentId}`}
      download
      className={buttonClass({ tone: 'secondary', size: 'small' })}
    >
      {label}
    </a>
  );
}
