import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';
import type { ManufacturerView } from '@/lib/engine/catalog/manufacturers';

export const initialOf = (name: string): string =>
  /\p{L}/u.exec([...name.normalize('NFD')][0] ?? '')?.[0].toUpperCase() ?? '#';

interface LogoProps {
  manufacturer: ManufacturerView;
  /** Gives it its size. */
  className: string;
}

/** Without a logo, the name's first letter stands in. */
export function ManufacturerLogo({ manufacturer: { logo, name }, className }: LogoProps): ReactNode {
  const frame = clsx('shrink-0 rounded-card', className);
  if (logo) return <Picture image={logo} alt="" sizes="7rem" fit="contain" className={frame} />;
  return (
    <span aria-hidden className={clsx(frame, 'grid place-items-center bg-surface font-heading text-3xl text-muted')}>
      {initialOf(name)}
    </span>
  );
}
