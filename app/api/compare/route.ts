import { cookies } from 'next/headers';
import { comparedCookie, comparedIn, comparisonPath, toCookie } from '@/components/storefront/compare/compared';
import { MOST_COMPARED } from '@/lib/engine/catalog/specifications/compare-limit';
import { compareProducts } from '@/lib/engine/catalog/specifications/shoppers';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { found, Problem } from '@/lib/platform/operations/problem';
import { asShopper, currentStore } from '@/lib/web/call';
import { hostCookie, isOverHttps } from '@/lib/web/host-cookies';
import { toProblem } from '@/lib/web/to-problem';

const LONGEST_FORM = 1000;

/** A plain form's way to change the comparison: `add` names one more product, and `keep` all that are to stay. */
export async function POST(request: Request): Promise<Response> {
  try {
    if (!(Number(request.headers.get('content-length') ?? Number.NaN) <= LONGEST_FORM))
      throw new Problem('invalid_input');
    const form = new URLSearchParams(await request.text());
    const jar = await cookies();
    const cookie = { ...comparedCookie, ...hostCookie(comparedCookie.name, isOverHttps(request.headers)) };
    const onSale = async (ids: string[]): Promise<{ id: string; slug: string }[]> =>
      (await asShopper(compareProducts, { products: ids.join(',') })).products;

    const kept = await onSale(comparedIn(form.get('keep') ?? jar.get(cookie.name)?.value));
    const added = (await onSale(comparedIn(form.get('add') ?? ''))).filter(
      ({ id }) => !kept.some((other) => other.id === id),
    );
    const isFull = kept.length + added.length > MOST_COMPARED;
    const compared = isFull ? kept : [...kept, ...added];
    jar.set({ ...cookie, value: toCookie(compared.map(({ id }) => id)), sameSite: 'lax' });

    const store = found(await currentStore());
    const asked = new URL(request.url).searchParams.get('language');
    const language = store.furtherLanguages.find((code) => code === asked) ?? store.language;
    const location = pathInLanguage(store, language, comparisonPath(compared) + (isFull ? '&full=1' : ''));
    return new Response(null, { status: 303, headers: { location } });
  } catch (error) {
    const { code, status } = toProblem(error);
    return Response.json({ code }, { status });
  }
}
