import { Gift } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { ConfirmedForm } from '@/components/storefront/lists/confirmed-form';
import { fullName, ListItem, quietButton } from '@/components/storefront/lists/list-item';
import { ownRegistryPath, registryPath } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, sectionTitle, textLink } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { OwnRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { ItemFacts, WishFields } from './item-parts';
import { changeItem, deleteRegistry, renewLink } from './registry-actions';
import { eventText } from './registry-words';

interface OwnersViewProps {
  registry: OwnRegistry;
  isJustRenewed: boolean;
}

export async function OwnersView({ registry, isJustRenewed }: OwnersViewProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const { id, key, title, items } = registry;
  return (
    <>
      <div className="mt-10 mb-6 flex flex-wrap items-end justify-between gap-4">
        <div className="wrap-anywhere min-w-0">
          <p className={`${eyebrow} mb-2`}>{eventText(registry, shop)}</p>
          <h2 className={sectionTitle}>{title}</h2>
        </div>
        <ShopLink href={`${ownRegistryPath(id)}/edit`} className={buttonClass({ tone: 'secondary' })}>
          {t('storefront.registries.edit')}
        </ShopLink>
      </div>
      {isJustRenewed && (
        <Notice tone="success" className="mb-4">
          {t('storefront.registries.renewed')}
        </Notice>
      )}
      {registry.isHidden ? (
        <Notice tone="danger">{t('storefront.registries.hiddenByStore')}</Notice>
      ) : (
        <GuestLink key={key} registry={registry} />
      )}
      {items.length > 0 ? (
        <ul className="mt-2 divide-y divide-line">
          {items.map((item) => (
            <OwnItem key={item.id} registryId={id} item={item} />
          ))}
        </ul>
      ) : (
        <div className="pb-14">
          <EmptyState
            icon={Gift}
            title={t('storefront.registries.noItemsTitle')}
            body={t('storefront.registries.noItemsBody')}
          >
            <BrowseLink />
          </EmptyState>
        </div>
      )}
      <div key={key} className="flex flex-wrap gap-x-3 border-line border-t pt-2">
        <ConfirmedForm
          action={renewLink}
          id={id}
          text={{
            open: t('storefront.registries.renew'),
            warning: t('storefront.registries.renewWarning'),
            confirm: t('storefront.registries.renewConfirm'),
          }}
        />
        <ConfirmedForm
          action={deleteRegistry}
          id={id}
          text={{
            open: t('storefront.registries.delete'),
            warning: t('storefront.registries.deleteWarning', { title }),
            confirm: t('storefront.lists.deleteForGood'),
          }}
        />
      </div>
    </>
  );
}

async function GuestLink({ registry: { key, isPublic } }: { registry: OwnRegistry }): Promise<ReactNode> {
  const { t, profile, href } = await currentShop();
  return (
    <div className="rounded-card bg-surface p-5 [&_input[readonly]]:bg-page [&_input[readonly]]:text-ink">
      <TextField
        readOnly
        label={t('storefront.registries.link')}
        hint={t(isPublic ? 'storefront.registries.form.publicHint' : 'storefront.registries.form.privateHint')}
        value={profile.url + href(registryPath(key))}
        dir="ltr"
      />
      <ShopLink href={registryPath(key)} className={`${textLink} mt-3 inline-block text-sm`}>
        {t('storefront.registries.asGuest')}
      </ShopLink>
    </div>
  );
}

interface OwnItemProps {
  registryId: string;
  item: OwnRegistry['items'][number];
}

async function OwnItem({ registryId, item }: OwnItemProps): Promise<ReactNode> {
  const { t, language } = await currentShop();
  const name = fullName(item);
  const givers = item.givers.map((giver) => (giver.quantity > 1 ? `${giver.name} (${giver.quantity})` : giver.name));
  const facts = (
    <>
      <ItemFacts item={item} />
      {givers.length > 0 && (
        <p>{t('storefront.registries.givenBy', { names: new Intl.ListFormat(language).format(givers) })}</p>
      )}
    </>
  );
  return (
    <ListItem ware={item} facts={facts}>
      <ActionForm action={changeItem} hidden={{ id: registryId, itemId: item.id }} className="grow">
        <div className="flex flex-wrap items-end gap-3 sm:[&>div]:max-w-48">
          <WishFields wanted={String(item.wanted)} priority={item.priority} />
          <Button type="submit" tone="secondary" aria-label={t('storefront.cart.updateLine', { name })}>
            {t('storefront.cart.update')}
          </Button>
          {item.received + item.unpaid === 0 && (
            <button
              type="submit"
              name="remove"
              value="yes"
              aria-label={t('storefront.cart.removeLine', { name })}
              className={`${quietButton} ms-auto`}
            >
              {t('storefront.cart.remove')}
            </button>
          )}
        </div>
      </ActionForm>
    </ListItem>
  );
}
