import { Check, Gift } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { EmptyState } from '@/components/storefront/empty-state';
import { fullName, ListItem } from '@/components/storefront/lists/list-item';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, pageTitle, panelTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { GuestRegistry } from '@/lib/engine/marketing/registries/guests';
import type { RegistryItem } from '@/lib/engine/marketing/registries/registry-views';
import { ItemFacts } from './item-parts';
import { giveGift } from './registry-actions';
import { eventText, placeText } from './registry-words';

export async function GuestsView({ registry }: { registry: GuestRegistry }): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, language } = shop;
  const { key, title, names, message, place, items } = registry;
  const sections = [
    { heading: t('storefront.registries.stillWanted'), items: items.filter(({ stillWanted }) => stillWanted > 0) },
    { heading: t('storefront.registries.spokenFor'), items: items.filter(({ stillWanted }) => stillWanted === 0) },
  ].filter((section) => section.items.length > 0);
  return (
    <div className="mx-auto max-w-3xl pt-4 sm:pt-8">
      <header className="wrap-anywhere text-center">
        <p className={`${eyebrow} mb-3`}>{eventText(registry, shop)}</p>
        <h1 className={pageTitle}>{title}</h1>
        <p className="mt-3 text-muted">
          {names} · {placeText(place, language)}
        </p>
        {message && (
          <p dir="auto" className="mx-auto mt-6 max-w-xl whitespace-pre-line text-pretty">
            {message}
          </p>
        )}
      </header>
      {items.length === 0 && (
        <EmptyState
          icon={Gift}
          title={t('storefront.registries.noItemsTitle')}
          body={t('storefront.registries.comeBack')}
        />
      )}
      {sections.map((section) => (
        <section key={section.heading} className="mt-12">
          <h2 className={`${panelTitle} border-line border-b pb-4`}>{section.heading}</h2>
          <ul className="divide-y divide-line">
            {section.items.map((item) => (
              <ListItem key={item.id} ware={item} facts={<ItemFacts item={item} />}>
                <Give registryKey={key} item={item} />
              </ListItem>
            ))}
          </ul>
        </section>
      ))}
      {items.length > 0 && <p className="mt-6 text-center text-muted text-sm">{t('storefront.registries.seesName')}</p>}
    </div>
  );
}

async function Give({ registryKey, item }: { registryKey: string; item: RegistryItem }): Promise<ReactNode> {
  const { t } = await currentShop();
  const name = fullName(item);
  if (item.stillWanted === 0) {
    return (
      <p className="flex items-center gap-2 font-medium text-sm text-success">
        <Check aria-hidden className="size-4" />
        {t('storefront.registries.bought')}
      </p>
    );
  }
  if (item.availability !== 'available') return null;
  return (
    <ActionForm action={giveGift} hidden={{ key: registryKey, itemId: item.id }}>
      <div className="flex gap-3">
        {item.stillWanted > 1 ? (
          <TextField
            name="quantity"
            label={t('storefront.cart.quantity', { name })}
            hideLabel
            inputMode="numeric"
            autoComplete="off"
            defaultValue="1"
            className="w-16 *:text-center"
          />
        ) : (
          <input type="hidden" name="quantity" value="1" />
        )}
        <Button type="submit" aria-label={t('storefront.registries.giveNamed', { name })}>
          {t('storefront.registries.give')}
        </Button>
      </div>
    </ActionForm>
  );
}
