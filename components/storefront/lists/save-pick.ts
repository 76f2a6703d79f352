import { redirect } from 'next/navigation';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { listMyWishLists } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { addWish } from '@/lib/engine/marketing/wish-lists/wishes';
import { asShopper, currentActor, currentTranslator, inShopLanguage } from '@/lib/web/call';
import { addToRegistryPath, type ProductPick, saveWishPath } from './paths';

/** Saves at once where there is nothing to choose, and says so. Otherwise it leads to the choice, through sign-in. */
export async function savePick(saveTo: string, pick: ProductPick): Promise<string> {
  const choice = saveTo === 'registry' ? addToRegistryPath(pick) : saveWishPath({ ...pick, quantity: undefined });
  if ((await currentActor('customer')).kind !== 'customer') redirect(await signInPath(choice));
  if (saveTo === 'registry' || (await asShopper(listMyWishLists, {})).total > 1) redirect(await inShopLanguage(choice));
  const { name } = await asShopper(addWish, { variantId: pick.variant });
  return (await currentTranslator())('storefront.wishLists.saved', { name });
}
