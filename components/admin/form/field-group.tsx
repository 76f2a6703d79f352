import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { FieldProps } from '@/components/ui/fields';

/** Several controls that make up one field. */
export function FieldGroup({
  label,
  hint,
  error,
  className,
  children,
}: FieldProps & { children: ReactNode }): ReactNode {
  return (
    <fieldset
      aria-invalid={error ? true : undefined}
      tabIndex={error ? -1 : undefined}
      className={clsx('min-w-0 outline-none', className)}
    >
      <legend className="font-medium">{label}</legend>
      {hint && <p className="mt-0.5 text-muted text-xs">{hint}</p>}
      {error && <p className="mt-1.5 text-danger">{error}</p>}
      <div className="mt-2.5 space-y-2.5">{children}</div>
    </fieldset>
  );
}
