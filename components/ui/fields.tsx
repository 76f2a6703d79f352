import { clsx } from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

// Text under 16px makes a phone zoom in on the field.
const controlClass =
  'block min-h-10 w-full min-w-0 rounded-control border border-edge bg-page px-3 py-2 text-ink placeholder:text-muted focus-visible:outline-offset-0 disabled:bg-surface disabled:text-muted [&[readonly]]:bg-surface [&[readonly]]:text-muted aria-invalid:border-danger max-sm:text-base';

export interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  /** Keeps the label for screen readers where a column's heading says the same. */
  hideLabel?: boolean;
  /** Of the whole field, for its place in a grid. */
  className?: string;
}

export interface Choice {
  value: string;
  label: string;
}

interface ControlProps {
  id: string;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

/** A label, a control, and its error or hint, tied together for assistive technology. */
export function Field({
  label,
  hint,
  error,
  hideLabel,
  className,
  children,
}: FieldProps & { children(control: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('min-w-0', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1.5 block font-medium text-sm'}>
        {label}
      </label>
      {children({ id, 'aria-invalid': error ? true : undefined, 'aria-describedby': note ? `${id}-note` : undefined })}
      {note && (
        <p id={`${id}-note`} className={clsx('mt-1.5', error ? 'text-danger text-sm' : 'text-muted text-xs')}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  error,
  hideLabel,
  className,
  ...input
}: FieldProps & ComponentProps<'input'>): ReactNode {
  return (
    <Field {...{ label, hint, error, hideLabel, className }}>
      {(control) => <input {...input} {...control} className={controlClass} />}
    </Field>
  );
}

export function TextArea({
  label,
  hint,
  error,
  hideLabel,
  className,
  ...area
}: FieldProps & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field {...{ label, hint, error, hideLabel, className }}>
      {(control) => <textarea rows={3} {...area} {...control} className={controlClass} />}
    </Field>
  );
}

export function SelectField({
  label,
  hint,
  error,
  hideLabel,
  className,
  choices,
  ...select
}: FieldProps & ComponentProps<'select'> & { choices: Choice[] }): ReactNode {
  return (
    <Field {...{ label, hint, error, hideLabel, className }}>
      {(control) => (
        // React resets a form after its action, and a select would go back to its first default without the key.
        <select
          key={String(select.defaultValue)}
          {...select}
          {...control}
          className={clsx(controlClass, 'truncate pe-8')}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
