import { type RefObject, useActionState, useEffect, useRef } from 'react';
import type { FormState } from '@/lib/web/form-state';
import { idleForm } from '@/lib/web/form-state';

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

export interface FormProps {
  ref: RefObject<HTMLFormElement | null>;
  action(data: FormData): void;
  noValidate: true;
}

/** A form that the server checks, in the store's language. Its answer draws the shopper to what needs attention. */
export function useForm<State extends FormState = FormState>(
  serverAction: (previous: State, data: FormData) => Promise<State>,
  initial: State = idleForm as State,
): [State, FormProps] {
  const [state, action] = useActionState<State, FormData>(serverAction, initial as Awaited<State>);
  const ref = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (state.status === 'idle') return;
    const invalid = ref.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) invalid.focus();
    else ref.current?.querySelector('[role=alert], [role=status]')?.scrollIntoView({ block: 'center' });
  }, [state]);
  return [state, { ref, action, noValidate: true }];
}
