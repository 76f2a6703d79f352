import { eyebrow, type PageProps, panel, panelTitle } from 'galleria-mall/storefront';
import type { ReactNode } from 'react';
import { listShownStockists } from './operations';
import { SuggestionForm } from './suggestion-form';

export default async function Stockists({ shop }: PageProps): Promise<ReactNode> {
  const { ask, say } = shop;
  const { items } = await ask(listShownStockists, {});
  return (
    <div className="grid items-start gap-10 lg:grid-cols-[1fr_23rem] lg:gap-16">
      {items.length === 0 ? (
        <p className="text-muted">{say({ en: 'For now, only here.', de: 'Vorerst nur hier.' })}</p>
      ) : (
        <ul className="grid gap-4 sm:grid-cols-2">
          {items.map(({ id, name, city, hours }) => (
            <li key={id} className="rounded-card border border-line p-5">
              <p className={eyebrow}>{city}</p>
              <h2 className={`${panelTitle} mt-1`}>{name}</h2>
              <p className="mt-2 text-muted text-sm empty:hidden">{hours}</p>
            </li>
          ))}
        </ul>
      )}
      <section className={panel}>
        <h2 className={`${panelTitle} mb-5`}>{say({ en: 'Suggest a shop', de: 'Einen Laden vorschlagen' })}</h2>
        <SuggestionForm
          labels={{
            name: say({ en: 'Its name', de: 'Sein Name' }),
            city: say({ en: 'City', de: 'Stadt' }),
            send: say({ en: 'Suggest', de: 'Vorschlagen' }),
          }}
        />
      </section>
    </div>
  );
}
