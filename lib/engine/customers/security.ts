import { z } from 'zod';
import { mailResetLinkIfDue, newPasswordByLink, setPasswordByLink } from '@/lib/engine/access/password-links';
import { newTwoStepSecret, turnOffTwoStep, turnOnTwoStep, twoStepOn, twoStepSetUp } from '@/lib/engine/access/two-step';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { email, givenPassword } from '@/lib/platform/operations/fields';
import { requirePasswordRule } from './account';
import { customerRealm, customerSender } from './customer-realm';

export const requestCustomerReset = defineOperation({
  name: 'requestCustomerReset',
  summary: 'Ask for a link that sets a new password',
  route: 'POST /password-resets',
  status: 202,
  access: 'public',
  rateLimited: true,
  input: z.object({ email }),
  output: z.object({}),
  async run({ db, store, language }, { email }) {
    // The account is looked for later, so not even the time of this answer tells whether there is one.
    await runLater(db, store.id, mailCustomerReset, [{ email, language }]);
    return {};
  },
});

export const mailCustomerReset = defineOperation({
  name: 'mailCustomerReset',
  summary: 'Mail a link that sets a new password, if this email has an account',
  access: 'system',
  crew: 'mail',
  input: z.object({ email, language: languageCode.optional() }),
  output: z.object({}),
  async run(context, { email, language }) {
    await mailResetLinkIfDue(customerRealm, context, customerSender(context.store, language), email);
    return {};
  },
});

export const setCustomerPassword = defineOperation({
  name: 'setCustomerPassword',
  summary: "Set a customer's password with an emailed link's token",
  route: 'POST /password',
  access: 'public',
  rateLimited: true,
  input: newPasswordByLink,
  output: z.object({ email: z.string() }),
  run(context, input) {
    requirePasswordRule(context.store, input.password);
    return setPasswordByLink(customerRealm, context, input);
  },
});

export const prepareCustomerTwoStep = defineOperation({
  name: 'prepareCustomerTwoStep',
  summary: 'Get a new secret for an authenticator app',
  route: 'GET /me/two-step/secret',
  access: 'account-owner',
  input: z.object({}),
  output: twoStepSetUp,
  run: async ({ actor, store }) => newTwoStepSecret(store.name, signedIn(actor, 'customer').email),
});

export const enableCustomerTwoStep = defineOperation({
  name: 'enableCustomerTwoStep',
  summary: "Turn on two-step sign-in for one's own account",
  route: 'POST /me/two-step',
  access: 'account-owner',
  input: twoStepOn,
  output: z.object({}),
  async run(context, input) {
    await turnOnTwoStep(customerRealm, context, signedIn(context.actor, 'customer').email, input);
    return {};
  },
});

export const disableCustomerTwoStep = defineOperation({
  name: 'disableCustomerTwoStep',
  summary: "Turn off two-step sign-in for one's own account",
  route: 'POST /me/two-step/off',
  access: 'account-owner',
  input: z.object({ password: givenPassword }),
  output: z.object({}),
  async run(context, { password }) {
    await turnOffTwoStep(customerRealm, context, signedIn(context.actor, 'customer').email, password);
    return {};
  },
});
