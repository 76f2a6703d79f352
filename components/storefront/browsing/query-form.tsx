'use client';

import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react';

/**
 * A form that leads to an address. Scripts only add comforts: empty fields stay out of the address, and a click on a
 * checkbox is sent at once. In a drawer, or from the keyboard, choices wait for the button.
 */
export function QueryForm(props: ComponentProps<'form'>): ReactNode {
  const ref = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const form = ref.current;
    const listening = new AbortController();
    const { signal } = listening;
    const dropBlanks = ({ formData }: FormDataEvent): void => {
      for (const [name, value] of [...formData]) if (value === '') formData.delete(name);
    };
    const sendClick = ({ target }: Event): void => {
      const isClick = target instanceof Element && target.matches('[type=checkbox]:not(:focus-visible)');
      if (isClick && !form?.closest(':popover-open')) form?.requestSubmit();
    };
    form?.addEventListener('formdata', dropBlanks, { signal });
    form?.addEventListener('change', sendClick, { signal });
    // Going back would show the choice that led away, over the list from before it.
    addEventListener('pageshow', ({ persisted }) => persisted && form?.closest('[popover]') && form.reset(), {
      signal,
    });
    return () => listening.abort();
  }, []);
  return <form ref={ref} {...props} />;
}
