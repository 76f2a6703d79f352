import type { ReactNode } from 'react';
import type { Translator } from '@/lib/platform/i18n/messages';
import { type ButtonLook, buttonClass } from './button-class';

interface SignOnButtonsProps extends ButtonLook {
  providers: { id: string; name: string; href: string }[];
  t: Translator;
}

/** Above a form that takes a password. They are plain links, so they need no script. */
export function SignOnButtons({ providers, t, size, className }: SignOnButtonsProps): ReactNode {
  if (providers.length === 0) return null;
  return (
    <div className={className}>
      <div className="grid gap-3">
        {providers.map(({ id, name, href }) => (
          <a
            key={id}
            href={href}
            rel="nofollow"
            className={buttonClass({ tone: 'secondary', size, className: 'wrap-anywhere py-2' })}
          >
            {t('signOn.continueWith', { name })}
          </a>
        ))}
      </div>
      <p className="mt-5 flex items-center gap-3 text-muted text-sm before:h-px before:grow before:bg-line after:h-px after:grow after:bg-line">
        {t('signOn.or')}
      </p>
    </div>
  );
}
