import { answer } from '@/lib/web/api/answer';
import { browserApi } from '@/lib/web/api/browser-mount';

const handler = (request: Request): Promise<Response> => answer(request, browserApi);

export { handler as DELETE, handler as GET, handler as PATCH, handler as POST, handler as PUT };
