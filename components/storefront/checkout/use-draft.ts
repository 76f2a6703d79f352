import { startTransition, useCallback, useEffect } from 'react';
import type { FormProps } from '@/components/storefront/use-form';
import type { FormState } from '@/lib/web/form-state';

const STORAGE_KEY = 'galleria.checkout';
/** These belong to the page that showed them, and agreeing is never done on the shopper's behalf. */
const NOT_KEPT = /^(\$|expected|seen$|coupon$|giftCode$|acceptsTerms$)/;

/**
 * Keeps what has been typed for as long as the tab is open, so that it survives a reload or a visit to the cart. The
 * server fills it in again, because the address decides which fields there are.
 */
export function useDraft(cartId: string, state: FormState, { ref, action }: FormProps): () => void {
  const keep = useCallback(() => {
    const typed = [...new FormData(ref.current ?? undefined)].filter(([name]) => !NOT_KEPT.test(name));
    // After a visit to the cart, it may hold goods that are not meant for a registry's owner.
    const kept = typed.filter(([name, value]) => name !== 'shipsTo' || value !== 'owner');
    withStorage((storage) => storage.setItem(STORAGE_KEY, JSON.stringify(kept)));
  }, [ref]);

  useEffect(() => {
    if (state.status !== 'idle') return keep();
    withStorage((storage) => {
      const data = new FormData();
      for (const [name, value] of JSON.parse(storage.getItem(STORAGE_KEY) ?? '[]') as [string, string][])
        data.set(name, value);
      data.set('update', 'yes');
      if (data.get('cartId') === cartId) startTransition(() => action(data));
    });
  }, [state, cartId, action, keep]);
  return keep;
}

function withStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch {
    // A browser may refuse its storage, and checkout works without it.
  }
}
