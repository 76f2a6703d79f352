import type { ReactNode } from 'react';

/** With every `<` escaped, no text in it can end the element. */
export function JsonLd({ thing }: { thing: object }): ReactNode {
  const json = JSON.stringify({ '@context': 'https://schema.org', ...thing }).replaceAll('<', '\\u003c');
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
