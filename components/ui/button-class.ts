import { clsx } from 'clsx';

const tones = {
  primary: 'bg-accent text-on-accent hover:opacity-90',
  secondary: 'border border-edge bg-page text-ink hover:bg-surface',
  quiet: 'text-ink hover:bg-ink/5',
  danger: 'bg-danger text-page hover:opacity-90',
};

const sizes = {
  small: 'min-h-8 px-3 text-sm',
  medium: 'min-h-10 px-4 text-sm',
  large: 'min-h-12 px-7 text-base',
};

export interface ButtonLook {
  tone?: keyof typeof tones;
  size?: keyof typeof sizes;
  className?: string;
}

/** Also for links that are to look like buttons. */
export function buttonClass({ tone = 'primary', size = 'medium', className }: ButtonLook = {}): string {
  return clsx(
    'button inline-flex items-center justify-center gap-2 rounded-button text-center font-medium transition',
    'disabled:cursor-not-allowed disabled:opacity-50 aria-busy:cursor-progress',
    tones[tone],
    sizes[size],
    className,
  );
}
