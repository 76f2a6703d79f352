import { DEFAULT_LANGUAGE, type Messages, messagesFor } from '@/lib/platform/i18n/messages';
import { Problem } from '@/lib/platform/operations/problem';

export type SignOnRefusal = keyof Messages['signOn']['refusals'];

export const isSignOnRefusal = (name: unknown): name is SignOnRefusal =>
  typeof name === 'string' && Object.hasOwn(messagesFor(DEFAULT_LANGUAGE).signOn.refusals, name);

export const signOnRefused = (refusal: SignOnRefusal): Problem =>
  new Problem('sign_on_refused', { reason: `signOn.refusals.${refusal}`, details: { refusal } });

export function refusalIn({ options }: Problem): SignOnRefusal | undefined {
  const refusal = options.details?.refusal;
  return isSignOnRefusal(refusal) ? refusal : undefined;
}
