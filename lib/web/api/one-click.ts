import '@/lib/boot';
import { unsubscribe } from '@/lib/engine/marketing/consent/unsubscribe';
import { stopMailedNotifications } from '@/lib/engine/marketing/notifications/stop-links';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { type MailList, stopPages } from '@/lib/platform/mail/one-click';
import { guest } from '@/lib/platform/operations/access';
import type { Operation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { hostOf } from '@/lib/web/request';
import { toProblem } from '@/lib/web/to-problem';
import { problemResponse } from './problem-response';

const stoppers: Record<MailList, Operation> = { mailings: unsubscribe, notifications: stopMailedNotifications };
const NOT_KEPT = { 'Cache-Control': 'no-store' };

/**
 * The address in `List-Unsubscribe`. An inbox posts a form to it, with no cookie, and follows no redirect. The token is
 * all that counts, so the body is not read. Opened as a link, it changes nothing and leads to the page for people.
 */
export async function answerOneClick(request: Request): Promise<Response> {
  try {
    const [name, given] = new URL(request.url).pathname.split('/').slice(-2);
    const list = found((Object.keys(stoppers) as MailList[]).find((known) => known === name));
    const token = found(id.safeParse(given).data);
    const site = await siteAt(hostOf(request.headers));
    if (request.method !== 'POST')
      return new Response(null, { status: 303, headers: { ...NOT_KEPT, Location: `${stopPages[list]}/${token}` } });
    await runOperation(stoppers[list], { ...site, actor: guest }, { token });
    return Response.json({}, { headers: NOT_KEPT });
  } catch (error) {
    return problemResponse(toProblem(error), translatorFor(DEFAULT_LANGUAGE));
  }
}
