'use client';

import type { ReactNode } from 'react';
import { createContext, useEffect, useRef, useState } from 'react';
import type { FieldDescription } from './description';

/** What each select of the form holds now, for the fields that depend on one. */
export const Selections = createContext<Record<string, string>>({});

export function SelectionsProvider({
  fields,
  children,
}: {
  fields: FieldDescription[];
  children: ReactNode;
}): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [selections, setSelections] = useState(() =>
    Object.fromEntries(
      fields.flatMap((field) =>
        field.kind === 'select' ? [[field.name, String(field.value ?? field.choices[0]?.value)]] : [],
      ),
    ),
  );
  useEffect(() => {
    const element = frame.current;
    const read = (): void =>
      setSelections(
        Object.fromEntries([...(element?.querySelectorAll('select') ?? [])].map(({ name, value }) => [name, value])),
      );
    // A choice may have been made before the scripts ran.
    read();
    // On the document, so that it runs after React's own handlers and resets no controlled field under them.
    document.addEventListener('change', read);
    return () => document.removeEventListener('change', read);
  }, []);
  return (
    <div ref={frame} className="space-y-4">
      <Selections value={selections}>{children}</Selections>
    </div>
  );
}
