import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChosenLink } from '@/components/storefront/content/chosen-link';
import { displayTitle } from '@/components/storefront/styles';
import type { BannerProps } from '@/components/storefront/themes/theme';
import { buttonClass } from '@/components/ui/button-class';

export function BannerWords({ title, body, button, leadsPage }: Omit<BannerProps, 'image'>): ReactNode {
  const Heading = leadsPage ? 'h1' : 'h2';
  return (
    <>
      <Heading className={displayTitle}>{title}</Heading>
      {body && <p className="mt-5 max-w-2xl whitespace-pre-line text-balance sm:text-lg">{body}</p>}
      {button && (
        <ChosenLink href={button.href} className={buttonClass({ size: 'large', className: 'mt-7' })}>
          {button.label}
          <ArrowRight aria-hidden className="size-4 shrink-0 rtl:rotate-180" />
        </ChosenLink>
      )}
    </>
  );
}
