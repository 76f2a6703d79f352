import { answerSignOn } from '@/lib/web/sign-on/steps';

export async function GET(request: Request, { params }: { params: Promise<{ step: string }> }): Promise<Response> {
  return answerSignOn((await params).step, request);
}
