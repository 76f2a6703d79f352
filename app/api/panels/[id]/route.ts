import { answerPanelButton } from '@/lib/web/open-panel';

export async function POST(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return answerPanelButton((await params).id, request);
}
