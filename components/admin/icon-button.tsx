import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

type IconButtonProps = ComponentProps<'button'> & { label: string; icon: LucideIcon };

export function IconButton({ label, icon: Icon, className, ...button }: IconButtonProps): ReactNode {
  return (
    <button
      {...button}
      type="button"
      aria-label={label}
      title={label}
      className={clsx(
        'grid size-8 shrink-0 place-items-center rounded-control enabled:hover:bg-current/10 disabled:opacity-30 aria-pressed:bg-current/10',
        className,
      )}
    >
      <Icon aria-hidden className="size-4" />
    </button>
  );
}
