'use client';

import type { ComponentProps, ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { type ButtonLook, buttonClass } from './button-class';

/** A submit button shows that its form is on its way, and cannot be pressed twice. */
export function Button({
  tone,
  size,
  className,
  disabled,
  type = 'button',
  ...rest
}: ButtonLook & ComponentProps<'button'>): ReactNode {
  const isSending = useFormStatus().pending && type === 'submit';
  return (
    <button
      {...rest}
      type={type}
      disabled={disabled || isSending}
      aria-busy={isSending || undefined}
      className={buttonClass({ tone, size, className })}
    />
  );
}
