import { type ChangeEventHandler, useEffect, useRef, useState } from 'react';
import type { FormState } from '@/lib/web/form-state';

const TYPING_PAUSE_MS = 350;

interface LiveAnswer<Answer> {
  /** Undefined until a field has changed since `state` arrived. */
  answer: Answer | undefined;
  isWaiting: boolean;
  onChange: ChangeEventHandler<HTMLFormElement>;
}

/** Asks the server about a form while it is filled in, whenever a `watched` field changes. Only the latest answer counts. */
export function useLiveAnswer<Answer>(
  state: FormState,
  watched: RegExp,
  ask: (data: FormData) => Promise<Answer | undefined>,
): LiveAnswer<Answer> {
  const [live, setLive] = useState<{ state: FormState; answer: Answer }>();
  const [isWaiting, setWaiting] = useState(false);
  const latest = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(latest.current), []);

  const onChange: ChangeEventHandler<HTMLFormElement> = ({ currentTarget: form, target }) => {
    const { name, type } = target as unknown as HTMLInputElement;
    if (!watched.test(name)) return;
    clearTimeout(latest.current);
    setWaiting(true);
    const turn = setTimeout(
      async () => {
        // Without an answer the old one stays, and sending the form puts it right.
        const answer = await ask(new FormData(form)).catch(() => undefined);
        if (latest.current !== turn) return;
        if (answer) setLive({ state, answer });
        setWaiting(false);
      },
      type === 'text' ? TYPING_PAUSE_MS : 0,
    );
    latest.current = turn;
  };
  return { answer: live?.state === state ? live.answer : undefined, isWaiting, onChange };
}
