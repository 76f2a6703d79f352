import '@/lib/boot';
import { unsubscribe } from '@/lib/engine/marketing/consent/unsubscribe';
import { stopMailedNotifications } from '@/lib/engine/marketing/notifications/stop-links';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { type MailList, stopPages } from '@/lib/platform/mail/one-click';
import { guest } from '@/lib/platform/operations/access';
import type { Operation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { hostOf, localPath } from '@/lib/web/request';
import { toProblem } from '@/lib/web/to-problem';
import { problemResponse } from './problem-response';

const stoppers: Record<MailList, Operation> = { mailings: unsubscribe, notifications: stopMailedNotifications };
const NOT_KEPT = { 'Cache-Control': 'no-store' };

const seeOther = (path: string): Response =>
  new Response(null, { status: 303, headers: { ...NOT_KEPT, Location: path } });

/**
 * The address in `List-Unsubscribe`. An inbox posts a form to it, with no cookie, and follows no redirect. The token is
 * all that counts, so the body is not read. Opened as a link, it changes nothing and leads to the page for people.
 * The maintenance page's form posts here too, and names the way `back`.
 */
export async function answerOneClick(request: Request): Promise<Response> {
  try {
    const { pathname, searchParams } = new URL(request.url);
    const [name, given] = pathname.split('/').slice(-2);
    const list = found((Object.keys(stoppers) as MailList[]).find((known) => known === name));
    const token = found(id.safeParse(given).data);
    const site = await siteAt(hostOf(request.headers));
    const page = `${stopPages[list]}/${token}`;
    if (request.method !== 'POST') return seeOther(page);
    // An address that has been forgotten gets no mail, which is what was asked for.
    await runOperation(stoppers[list], { ...site, actor: guest }, { token }).catch((error: unknown) => {
      if (!isProblem(error, 'not_found')) throw error;
    });
    const back = searchParams.get('back');
    return back ? seeOther(`${localPath(back, page)}?stopped=1`) : Response.json({}, { headers: NOT_KEPT });
  } catch (error) {
    return problemResponse(toProblem(error), translatorFor(DEFAULT_LANGUAGE));
  }
}
