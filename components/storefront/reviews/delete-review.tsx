import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { currentShop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { removeReview } from './review-actions';

/** It asks first, without a script. */
export async function DeleteReview({ slug }: { slug: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <details>
      <summary className={`${textLink} inline cursor-pointer list-none text-sm`}>
        {t('storefront.reviews.delete')}
      </summary>
      <ActionForm action={removeReview} hidden={{ slug }} className="mt-3">
        <Button type="submit" tone="danger" size="small">
          {t('storefront.reviews.deleteForGood')}
        </Button>
      </ActionForm>
    </details>
  );
}
