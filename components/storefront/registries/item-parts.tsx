import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { badge } from '@/components/storefront/styles';
import { SelectField, TextField } from '@/components/ui/fields';
import { priorities } from '@/lib/engine/cart/registries/schema';
import type { RegistryItem } from '@/lib/engine/marketing/registries/registry-views';

export async function Received({ received, wanted }: Pick<RegistryItem, 'received' | 'wanted'>): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <p className="flex flex-wrap items-center gap-x-3 gap-y-1.5 pt-1 text-muted text-sm">
      <span aria-hidden className="h-1.5 w-16 overflow-clip rounded-full bg-line">
        <span className="block h-full bg-accent" style={{ width: `${Math.min(100, (100 * received) / wanted)}%` }} />
      </span>
      {t('storefront.registries.received', { received, wanted })}
    </p>
  );
}

export async function ItemFacts({ item }: { item: RegistryItem }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <>
      {item.priority !== 'normal' && <p className={badge}>{t(`registryPriorities.${item.priority}`)}</p>}
      <Received {...item} />
      {item.unpaid > 0 && <p className="text-muted">{t('storefront.registries.unpaid', { count: item.unpaid })}</p>}
    </>
  );
}

export async function WishFields({ wanted, priority }: { wanted: string; priority: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <>
      <TextField
        name="wanted"
        label={t('storefront.registries.wanted')}
        inputMode="numeric"
        autoComplete="off"
        defaultValue={wanted}
        className="w-24"
      />
      <SelectField
        name="priority"
        label={t('storefront.registries.priority')}
        defaultValue={priority}
        choices={priorities.map((value) => ({ value, label: t(`registryPriorities.${value}`) }))}
        className="grow basis-40"
      />
    </>
  );
}
