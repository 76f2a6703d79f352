import { answer, publicApi } from '@/lib/web/api/answer';
import type { ApiRequest } from '@/lib/web/api/api-request';
import { offerShortcut } from '@/lib/web/api/shortcut';

const answerCall = (request: ApiRequest): Promise<Response> => answer(request, publicApi);
offerShortcut(answerCall);

const handler: (request: Request) => Promise<Response> = answerCall;

export { handler as DELETE, handler as GET, handler as OPTIONS, handler as PATCH, handler as POST, handler as PUT };
