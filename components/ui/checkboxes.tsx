import { clsx } from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';
import type { Choice, FieldProps } from './fields';

export function Checkbox({
  label,
  hint,
  error,
  className,
  ...input
}: Omit<FieldProps, 'hideLabel'> & ComponentProps<'input'>): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('min-w-0', className)}>
      <label className="wrap-anywhere flex items-start gap-2.5 font-medium has-disabled:text-muted">
        <input
          {...input}
          type="checkbox"
          aria-invalid={error ? true : undefined}
          aria-describedby={note && id}
          className="mt-0.5 size-4 shrink-0"
        />
        {label}
      </label>
      {note && (
        <p id={id} className={clsx('ms-6.5 mt-0.5', error ? 'text-danger' : 'text-muted text-xs')}>
          {note}
        </p>
      )}
    </div>
  );
}

interface CheckboxGroupProps extends Omit<FieldProps, 'hideLabel'> {
  name: string;
  choices: (Choice & { hint?: string; disabled?: boolean })[];
  checked: string[];
}

export function CheckboxGroup({
  name,
  label,
  hint,
  error,
  className,
  choices,
  checked,
}: CheckboxGroupProps): ReactNode {
  return (
    <fieldset className={clsx('min-w-0', className)}>
      <legend className="font-medium">{label}</legend>
      {hint && <p className="mt-0.5 text-muted text-xs">{hint}</p>}
      <div className="mt-2.5 grid gap-x-6 gap-y-3 sm:grid-cols-2">
        {choices.map((choice) => (
          <Checkbox key={choice.value} {...choice} name={name} defaultChecked={checked.includes(choice.value)} />
        ))}
      </div>
      {error && <p className="mt-2 text-danger">{error}</p>}
    </fieldset>
  );
}
