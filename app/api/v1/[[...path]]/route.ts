import { answer, publicApi } from '@/lib/web/api/answer';

const handler = (request: Request): Promise<Response> => answer(request, publicApi);

export { handler as DELETE, handler as GET, handler as OPTIONS, handler as PATCH, handler as POST, handler as PUT };
