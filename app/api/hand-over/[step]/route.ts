import { answerHandOver } from '@/lib/web/hand-over/steps';

export async function GET(request: Request, { params }: { params: Promise<{ step: string }> }): Promise<Response> {
  return answerHandOver((await params).step, request);
}
