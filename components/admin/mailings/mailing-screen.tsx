import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { LetterFrame } from '@/components/admin/mail/letter-frame';
import { TestSend } from '@/components/admin/mail/test-send';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { getMailing, type MailingView, previewMailing } from '@/lib/engine/marketing/mailings/read-mailings';
import { deleteMailing, duplicateMailing, updateMailing } from '@/lib/engine/marketing/mailings/save-mailing';
import { stopMailing, testMailing } from '@/lib/engine/marketing/mailings/send-mailing';
import { sendTest } from './mailing-actions';
import { mailingPath, statusBadge } from './mailing-parts';
import { MissedCard, ProgressCard } from './progress-card';
import { ReachCard } from './reach-card';

export async function MailingScreen({ id }: { id: string }): Promise<ReactNode> {
  const [view, mailing, letter] = await Promise.all([
    currentView(),
    load(getMailing, { id }),
    load(previewMailing, { id }),
  ]);
  const { t, may, actor } = view;
  const { reach, progress } = mailing;
  return (
    <div className="mx-auto max-w-5xl">
      <PageHeader
        title={mailing.subject}
        badge={statusBadge(mailing, view)}
        back={{ href: '/admin/mailings', label: t('admin.mailings.title') }}
      >
        <MailingButtons mailing={mailing} />
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_21rem]">
        <div className="space-y-4 lg:order-last">
          {reach && <ReachCard mailing={mailing} reach={reach} hasServer={mailing.hasMailServer} />}
          {progress && <ProgressCard mailing={mailing} progress={progress} />}
          {progress && <MissedCard missed={progress.missed} />}
          {reach && may(testMailing) && (
            <TestSend
              action={sendTest.bind(null, id)}
              intro={t('admin.mailings.testIntro')}
              ownEmail={actor.kind === 'staff' ? actor.email : ''}
            />
          )}
        </div>
        <Card flush title={letter.subject} description={t('admin.mailings.previewIntro')}>
          <LetterFrame html={letter.html} body={letter.body} />
        </Card>
      </div>
    </div>
  );
}

async function MailingButtons({ mailing: { id, status, subject } }: { mailing: MailingView }): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <>
      {status === 'draft' && may(updateMailing) && (
        <Link href={`${mailingPath(id)}/edit`} className={buttonClass({ tone: 'secondary', size: 'small' })}>
          {t('admin.mailings.edit')}
        </Link>
      )}
      <TaskButton
        operation={duplicateMailing}
        input={{ id }}
        label="admin.mailings.duplicate"
        done="admin.mailings.duplicated"
        next={`${mailingPath('{id}')}/edit`}
      />
      {status === 'sending' ? (
        <TaskButton
          key="stop"
          operation={stopMailing}
          input={{ id }}
          label="admin.mailings.stop"
          question={{ title: t('admin.mailings.stopTitle'), body: t('admin.mailings.stopBody') }}
          done="admin.mailings.stopped"
        />
      ) : (
        <TaskButton
          key="delete"
          operation={deleteMailing}
          input={{ id }}
          label="admin.form.delete"
          question={{ title: t('admin.form.deleteTitle', { name: subject }), body: t('admin.mailings.deleteBody') }}
          done="admin.form.deleted"
          next="/admin/mailings"
        />
      )}
    </>
  );
}
