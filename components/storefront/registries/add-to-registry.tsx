import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { newRegistryPath, type ProductPick } from '@/components/storefront/lists/paths';
import { Picked } from '@/components/storefront/lists/picked';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { SelectField } from '@/components/ui/fields';
import type { OwnRegistryLabel } from '@/lib/engine/marketing/registries/own-registries';
import { WishFields } from './item-parts';
import { addItem } from './registry-actions';

interface AddToRegistryProps {
  pick: ProductPick;
  registries: OwnRegistryLabel[];
}

export async function AddToRegistry({ pick, registries }: AddToRegistryProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const isFirst = registries.length === 0;
  return (
    <Picked title={t('storefront.registries.add')} pick={pick}>
      {isFirst ? (
        <p className="mb-6 text-muted">{t('storefront.registries.noneYet')}</p>
      ) : (
        <ActionForm action={addItem} hidden={{ variantId: pick.variant }}>
          <div className="flex flex-wrap gap-4">
            <SelectField
              name="id"
              label={t('storefront.registries.registry')}
              choices={registries.map(({ id, title }) => ({ value: id, label: title }))}
              className="w-full"
            />
            <WishFields wanted={pick.quantity ?? '1'} priority="normal" />
          </div>
          <Button type="submit" size="large" className="mt-6 w-full">
            {t('storefront.registries.addHere')}
          </Button>
        </ActionForm>
      )}
      <ShopLink
        href={newRegistryPath(pick)}
        className={buttonClass({ tone: isFirst ? 'primary' : 'secondary', size: 'large', className: 'mt-3 w-full' })}
      >
        {t('storefront.registries.create')}
      </ShopLink>
    </Picked>
  );
}
