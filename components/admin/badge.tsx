import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const tones = {
  neutral: 'bg-ink/7 text-ink/80',
  success: 'bg-success/10 text-success',
  warning: 'bg-amber-100 text-amber-900',
  danger: 'bg-danger/10 text-danger',
};

export function Badge({ tone = 'neutral', children }: { tone?: keyof typeof tones; children: ReactNode }): ReactNode {
  return (
    <span className={clsx('inline-block whitespace-nowrap rounded-full px-2 py-0.5 font-medium text-xs', tones[tone])}>
      {children}
    </span>
  );
}
