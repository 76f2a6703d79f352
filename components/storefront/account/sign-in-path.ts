import { withQuery } from '@/components/storefront/addresses';
import { inShopLanguage } from '@/lib/web/call';

/** Where to sign in, and come back to `next` afterwards. */
export async function signInPath(next: string): Promise<string> {
  return inShopLanguage(withQuery('/account', { next: await inShopLanguage(next) }));
}
