import { BROWSING_DAYS, forgetBrowsing, recordBrowsing } from '@/lib/engine/segments/profiles/browsing';
import { Problem } from '@/lib/platform/operations/problem';
import { asShopper } from '@/lib/web/call';
import { setPrivateCookie } from '@/lib/web/login-cookie';
import { toProblem } from '@/lib/web/to-problem';

const LONGEST_VISIT = 2000;

async function answering(work: () => Promise<object>): Promise<Response> {
  try {
    return Response.json(await work());
  } catch (error) {
    const { code, status } = toProblem(error);
    return Response.json({ code }, { status });
  }
}

/** The storefront's way to `recordBrowsing`. A guest's token is kept in a cookie, where no script reads it. */
export function POST(request: Request): Promise<Response> {
  return answering(async () => {
    if (!(Number(request.headers.get('content-length') ?? Number.NaN) <= LONGEST_VISIT))
      throw new Problem('invalid_input');
    const { visitor, isNew } = await asShopper(recordBrowsing, await request.json().catch(() => null));
    if (visitor) await setPrivateCookie('visitor', visitor, BROWSING_DAYS * 24 * 60 * 60);
    return { isNew };
  });
}

export function DELETE(): Promise<Response> {
  return answering(async () => {
    await asShopper(forgetBrowsing, {});
    await setPrivateCookie('visitor', '', 0);
    return {};
  });
}
