import { Lock } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import type { getMail, getMallMail } from '@/lib/engine/mail/outbox';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';
import { Card } from './card';
import { EmptyState } from './empty-state';
import { linkClass } from './links';
import { requireAdmission } from './load';
import { PageHeader } from './page-header';
import { currentView } from './view';

interface MailScreenProps {
  outbox: 'outbox' | 'mall-outbox';
  operation: typeof getMail | typeof getMallMail;
  id: string;
}

export async function MailScreen({ outbox, operation, id }: MailScreenProps): Promise<ReactNode> {
  await requireAdmission(operation);
  const { t, dateTime } = await currentView();
  const back = { href: `/admin/${outbox}`, label: t(`admin.${outbox}.title`) };
  const mail = await orNotFound(asStaff(operation, { id })).catch((error: unknown) => {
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
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={mail.subject}
        description={t('admin.outbox.envelope', { recipient: mail.recipient, time: dateTime(mail.createdAt) })}
        back={back}
      />
      <Card>
        <div className="wrap-anywhere space-y-3 leading-relaxed">
          {(mail.body ?? t('admin.outbox.linkGone')).split('\n\n').map((paragraph) => (
            <p key={paragraph}>
              {/^https?:\/\/\S+$/.test(paragraph) ? (
                <a href={paragraph} className={linkClass}>
                  {paragraph}
                </a>
              ) : (
                paragraph
              )}
            </p>
          ))}
        </div>
      </Card>
    </div>
  );
}
