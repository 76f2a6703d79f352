import { openCustomPanel } from '@/lib/engine/integrations/panels/open-panel';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from './call';
import { toProblem } from './to-problem';

const NOT_KEPT = { 'Cache-Control': 'no-store' };

const seeOther = (Location: string): Response =>
  new Response(null, { status: 303, headers: { ...NOT_KEPT, Location } });

/** Answers the form behind a custom panel's button, in a tab of its own. */
export async function answerPanelButton(id: string, request: Request): Promise<Response> {
  try {
    const row = new URL(request.url).searchParams.get('row') ?? undefined;
    return seeOther((await asStaff(openCustomPanel, { id, row })).urlWithToken);
  } catch (error) {
    if (isProblem(error, 'unauthenticated')) return seeOther('/admin/sign-in');
    if (isProblem(error, 'forbidden')) return seeOther('/admin/no-access');
    const problem = toProblem(error);
    return new Response(problem.describe(await currentTranslator()), { status: problem.status, headers: NOT_KEPT });
  }
}
