import { z } from 'zod';
import { mallSource } from '@/lib/engine/mail/send-mail';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { email, givenPassword, newPassword } from '@/lib/platform/operations/fields';
import { loginView } from './login-tokens';
import { openLogin } from './logins';
import { replacePassword, requireOwnPassword } from './own-password';
import { mailResetLinkIfDue, newPasswordByLink, type Sender, setPasswordByLink } from './password-links';
import { staffRealm } from './realm';
import { newTwoStepSecret, turnOffTwoStep, turnOnTwoStep, twoStepOn, twoStepSetUp } from './two-step';

const anywhere = { scope: 'mall', hostname: 'any' } as const;

/** A link for staff leads to the mall's hostname, never to one whose DNS a merchant keeps. */
export function staffSender(unlessChosen: string | undefined, name?: string): Sender {
  return (chosen) => ({
    ...mallSource(chosen ?? unlessChosen),
    ...(name && { name }),
    page: `${mallUrl()}/admin/password`,
  });
}

export const requestStaffReset = defineOperation({
  name: 'requestStaffReset',
  summary: 'Ask for a link that sets a new staff password',
  route: 'POST /admin/password-resets',
  status: 202,
  ...anywhere,
  access: 'public',
  rateLimited: true,
  input: z.object({ email }),
  output: z.object({}),
  async run({ db, reader }, { email }) {
    // The account is looked for later, so not even the time of this answer tells whether there is one.
    await runLater(db, null, mailStaffReset, [{ email, language: reader?.language }]);
    return {};
  },
});

export const mailStaffReset = defineOperation({
  name: 'mailStaffReset',
  summary: 'Mail a link that sets a new password, if this email is on the staff',
  scope: 'mall',
  access: 'system',
  crew: 'mail',
  input: z.object({ email, language: languageCode.optional() }),
  output: z.object({}),
  async run(context, { email, language }) {
    await mailResetLinkIfDue(staffRealm, context, staffSender(language), email);
    return {};
  },
});

export const setStaffPassword = defineOperation({
  name: 'setStaffPassword',
  summary: "Set a staff password with an emailed link's token",
  route: 'POST /admin/password',
  ...anywhere,
  access: 'public',
  rateLimited: true,
  input: newPasswordByLink,
  output: z.object({ email: z.string() }),
  run: (context, input) => setPasswordByLink(staffRealm, context, input),
});

export const changeStaffPassword = defineOperation({
  name: 'changeStaffPassword',
  summary: "Change one's own password. Every login ends, and a new one begins.",
  route: 'POST /admin/me/password',
  ...anywhere,
  access: 'staff',
  input: z.object({ password: givenPassword, newPassword }),
  output: loginView,
  async run(context, { password, newPassword }) {
    const { id, email } = signedIn(context.actor, 'staff');
    await requireOwnPassword(staffRealm, context, email, password);
    await replacePassword(staffRealm, context.db, id, newPassword);
    return openLogin(staffRealm, context, id);
  },
});

export const prepareStaffTwoStep = defineOperation({
  name: 'prepareStaffTwoStep',
  summary: 'Get a new secret for an authenticator app',
  route: 'GET /admin/me/two-step/secret',
  ...anywhere,
  access: 'staff',
  audit: 'never',
  input: z.object({}),
  output: twoStepSetUp,
  run: async ({ actor }) => newTwoStepSecret(mallSource().name, signedIn(actor, 'staff').email),
});

export const enableStaffTwoStep = defineOperation({
  name: 'enableStaffTwoStep',
  summary: "Turn on two-step sign-in for one's own account",
  route: 'POST /admin/me/two-step',
  ...anywhere,
  access: 'staff',
  input: twoStepOn,
  output: z.object({}),
  async run(context, input) {
    await turnOnTwoStep(staffRealm, context, signedIn(context.actor, 'staff').email, input);
    return {};
  },
});

export const disableStaffTwoStep = defineOperation({
  name: 'disableStaffTwoStep',
  summary: "Turn off two-step sign-in for one's own account",
  route: 'POST /admin/me/two-step/off',
  ...anywhere,
  access: 'staff',
  input: z.object({ password: givenPassword }),
  output: z.object({}),
  async run(context, { password }) {
    await turnOffTwoStep(staffRealm, context, signedIn(context.actor, 'staff').email, password);
    return {};
  },
});
