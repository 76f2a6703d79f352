import { type SubmitEventHandler, startTransition } from 'react';

/** An `onSubmit`. Left to its `action`, React would reset every field afterwards, even when the answer is a refusal. */
export function keepingFields(send: (data: FormData) => void): SubmitEventHandler<HTMLFormElement> {
  return (event) => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    startTransition(() => send(data));
  };
}
