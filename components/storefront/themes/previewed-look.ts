import { notFound } from 'next/navigation';
import { look, store } from 'next/root-params';
import { getLook } from '@/lib/engine/content/look';
import { type Theme, themeTokens } from '@/lib/engine/tenancy/theme';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff, currentStore } from '@/lib/web/call';
import { decodeSegment } from '@/lib/web/request';

/**
 * The unsaved look in the address of a preview, and undefined on any other page. A preview reads the login, so it is
 * never cached, and for anyone but this store's staff it does not exist.
 */
export async function previewedLook(): Promise<Theme | undefined> {
  const segment: unknown = await look();
  if (typeof segment !== 'string') return undefined;
  await asStaff(getLook, {}).catch((error: unknown) => {
    throw isProblem(error) ? notFound() : error;
  });
  if ((await currentStore())?.slug !== (await store())) notFound();
  try {
    return themeTokens.parse(JSON.parse(decodeSegment(segment)));
  } catch {
    notFound();
  }
}
