import { Reply } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import {
  deleteContactMessage,
  getContactMessage,
  markContactMessage,
} from '@/lib/engine/content/contact/staff-messages';
import { mailtoAddress } from '@/lib/platform/text/mailto';
import { MessageStatus } from './message-status';

export async function MessageScreen({ id }: { id: string }): Promise<ReactNode> {
  const { name, email, message, done, createdAt } = await load(getContactMessage, { id });
  const { t, dateTime, store } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={name}
        description={`${email} · ${dateTime(createdAt)}`}
        badge={<MessageStatus done={done} />}
        back={{ href: '/admin/messages', label: t('admin.messages.title') }}
      >
        <TaskButton
          operation={deleteContactMessage}
          input={{ id }}
          label="admin.form.delete"
          question={{ title: t('admin.messages.deleteMany', { count: 1 }), body: t('admin.messages.deleteWarning') }}
          done="admin.form.deleted"
          next="/admin/messages"
        />
        <TaskButton
          operation={markContactMessage}
          input={{ id, done: !done }}
          label={done ? 'admin.messages.reopen' : 'admin.messages.markDone'}
          done="admin.form.saved"
        />
        <a
          href={mailtoAddress(email, t('admin.messages.replySubject', { store: store?.name ?? '' }))}
          className={buttonClass({ size: 'small' })}
        >
          <Reply aria-hidden className="size-3.5 rtl:-scale-x-100" />
          {t('admin.messages.reply')}
        </a>
      </PageHeader>
      <Card>
        <p dir="auto" className="wrap-anywhere whitespace-pre-wrap text-base leading-relaxed">
          {message}
        </p>
      </Card>
      <p className="mt-3 text-muted text-xs">{t('admin.messages.unverified')}</p>
    </div>
  );
}
