// A second process: it sends one keyed POST as soon as it is told to, and hands back the answer.
import { once } from 'node:events';
import { answer, publicApi } from '@/lib/web/api/answer';

process.send('ready');
const [{ path, headers, body }] = await once(process, 'message');
const response = await answer(
  new Request(`http://localhost/api/v1${path}`, { method: 'POST', headers, body: JSON.stringify(body) }),
  publicApi,
);
process.send(await response.json(), () => process.exit(0));
