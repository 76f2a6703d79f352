import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow } from '@/components/storefront/styles';
import { SignUpForm } from './sign-up-form';

/** For a theme's footer. */
export async function NewsletterSignUp({ className }: { className: string }): Promise<ReactNode> {
  const { profile, messages } = await currentShop();
  if (!profile.offersNewsletter) return null;
  const { title, invitation, label, placeholder, subscribe } = messages.storefront.newsletter;
  return (
    <div id="newsletter" className={className}>
      <h2 className={eyebrow}>{title}</h2>
      <p className="mt-2 text-pretty text-sm/6">{invitation}</p>
      <SignUpForm text={{ label, placeholder, subscribe }} />
    </div>
  );
}
