import { isDatabaseUp } from '@/lib/platform/db/connections';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const isUp = await isDatabaseUp();
  return Response.json({ status: isUp ? 'ok' : 'unavailable' }, { status: isUp ? 200 : 503 });
}
