import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const tones = {
  danger: 'border-danger/30 bg-danger/8 text-danger',
  success: 'border-success/30 bg-success/8 text-success',
  info: 'border-line bg-surface text-ink',
};

interface NoticeProps {
  tone?: keyof typeof tones;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = 'info', className, children }: NoticeProps): ReactNode {
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx('wrap-break-word rounded-control border px-4 py-3 text-sm', tones[tone], className)}
    >
      {children}
    </div>
  );
}
