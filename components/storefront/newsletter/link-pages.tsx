// Opening a link changes nothing, since mail scanners open links too.

import { MailCheck, MailPlus, MailQuestionMark, MailX } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { EmptyState } from '@/components/storefront/empty-state';
import { currentShop } from '@/components/storefront/shop';
import type { FormAction } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { getNewsletterRequest } from '@/lib/engine/marketing/consent/subscribe';
import { getUnsubscription } from '@/lib/engine/marketing/consent/unsubscribe';
import { asShopper } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';
import { confirmSubscription, stopMailings } from './newsletter-actions';

const icons = {
  confirm: MailPlus,
  confirmed: MailCheck,
  expired: MailQuestionMark,
  stop: MailX,
  stopped: MailCheck,
  unknown: MailQuestionMark,
};

interface StepProps {
  name: keyof typeof icons;
  email?: string;
  children?: ReactNode;
}

export async function NewsletterStep({ name, email = '', children }: StepProps): Promise<ReactNode> {
  const { t, profile } = await currentShop();
  return (
    <EmptyState
      heading="h1"
      icon={icons[name]}
      title={t(`storefront.newsletter.steps.${name}.title`)}
      body={t(`storefront.newsletter.steps.${name}.body`, { email, store: profile.name })}
    >
      {children}
    </EmptyState>
  );
}

function TokenButton({ action, token, label }: { action: FormAction; token: string; label: string }): ReactNode {
  return (
    <ActionForm action={action} hidden={{ token }}>
      <Button type="submit" size="large">
        {label}
      </Button>
    </ActionForm>
  );
}

export async function ConfirmSubscription({ token }: { token: string }): Promise<ReactNode> {
  const [{ t }, request] = await Promise.all([currentShop(), orNull(asShopper(getNewsletterRequest, { token }))]);
  if (!request?.email) return <NewsletterStep name="expired" />;
  return (
    <NewsletterStep name="confirm" email={request.email}>
      <TokenButton action={confirmSubscription} token={token} label={t('storefront.newsletter.confirm')} />
    </NewsletterStep>
  );
}

export async function Unsubscribe({ token }: { token: string }): Promise<ReactNode> {
  const [{ t }, standing] = await Promise.all([currentShop(), orNull(asShopper(getUnsubscription, { token }))]);
  if (!standing) return <NewsletterStep name="unknown" />;
  if (standing.hasUnsubscribed) return <NewsletterStep name="stopped" email={standing.email} />;
  return (
    <NewsletterStep name="stop" email={standing.email}>
      <TokenButton action={stopMailings} token={token} label={t('storefront.newsletter.unsubscribe')} />
    </NewsletterStep>
  );
}
