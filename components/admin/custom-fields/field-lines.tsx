import type { ReactNode } from 'react';
import type { FieldText } from '@/lib/engine/fields/views';

/** An address's custom fields, under its lines. */
export function FieldLines({ texts }: { texts: FieldText[] }): ReactNode {
  return texts.map(({ code, label, text }) => (
    <span key={code} className="block">
      <span className="text-muted">{label}:</span> {text}
    </span>
  ));
}
