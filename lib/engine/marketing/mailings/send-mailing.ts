import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { testMailOutput } from '@/lib/engine/mail/template-editing';
import { onlyRow } from '@/lib/platform/db/columns';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { hasMailServer, postMail } from '@/lib/platform/mail/post-mail';
import { defineOperation } from '@/lib/platform/operations/define';
import { email, id } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { fixRecipients } from './audience';
import { queueBatches } from './batches';
import { sampleLetter } from './letter';
import { findMailing, lockMailing, mailingView, readMailing } from './read-mailings';
import { lockDraft, revision } from './save-mailing';
import { mailings } from './schema';

export const testMailing = defineOperation({
  name: 'testMailing',
  summary: 'Send a mailing to one address, marked as a test',
  route: 'POST /admin/mailings/{id}/test',
  access: { panel: 'mailings', right: 'edit' },
  rateLimited: true,
  audit: 'always',
  input: z.object({ id, to: email }),
  output: testMailOutput,
  async run(context, { id, to }) {
    const { db, store } = context;
    const mailing = await findMailing(context, id);
    const letter = await sampleLetter(context, mailing, to);
    const subject = translatorFor(mailing.language ?? store.language)('mailLabels.test', { subject: letter.subject });
    const ids = await postMail(db, store.id, [{ ...letter, subject, hasSignInLink: false, isMalls: false }]);
    return { id: onlyRow(ids), email: to, isQueued: await hasMailServer(db, store.id) };
  },
});

export const sendMailing = defineOperation({
  name: 'sendMailing',
  summary: "Fix a draft's recipients, and start sending",
  route: 'POST /admin/mailings/{id}/send',
  status: 202,
  access: { panel: 'mailings', right: 'edit' },
  audit: 'always',
  input: z.object({ id, revision }),
  output: mailingView,
  async run(context, { id, revision }) {
    const { db, now } = context;
    const mailing = await lockDraft(context, id, revision);
    const recipients = await fixRecipients(context, mailing);
    if (recipients === 0) throw wrongState('noRecipients');
    await db.update(mailings).set({ status: 'sending', recipients, startedAt: now }).where(eq(mailings.id, id));
    await queueBatches(context, [id]);
    return readMailing(context, { id });
  },
});

export const stopMailing = defineOperation({
  name: 'stopMailing',
  summary: 'Stop a mailing for good. A mail that the server is being given still goes out.',
  route: 'POST /admin/mailings/{id}/stop',
  access: { panel: 'mailings', right: 'edit' },
  input: z.object({ id }),
  output: mailingView,
  async run(context, { id }) {
    if (found(await lockMailing(context, id)).status !== 'sending') throw wrongState('mailingNotSending');
    await context.db
      .update(mailings)
      .set({ status: 'stopped', endedAt: context.now, resumeAt: null, failure: null })
      .where(eq(mailings.id, id));
    return readMailing(context, { id });
  },
});
