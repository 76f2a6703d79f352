// Calls an operation the way that its callers do, and then runs the jobs that it has queued.
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { runJob } from '@/lib/platform/jobs/run-job';
import { log } from '@/lib/platform/log';
import { system } from '@/lib/platform/operations/access';
import { isProblem } from '@/lib/platform/operations/problem';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { runOperation } from '@/lib/platform/operations/run';
import { answer, publicApi } from '@/lib/web/api/answer';
import { toProblem } from '@/lib/web/to-problem';
import { superUser } from '../../support/mall';
import { sql } from './journal';
import { toJson } from './spoilers';

const logged = [];
log.error = ({ err }) => logged.push(err);
log.warn = () => {};

function describeError(error) {
  const cause = error?.cause ?? error;
  const place = /\/(lib\/(?!platform\/(?:db|operations))[^\s)]+)/.exec(error?.stack)?.[1];
  return `${String(cause?.message).replace(/\s+/g, ' ').slice(0, 200)} (${place})`;
}

export const pathFieldsOf = ({ route = '' }) => [...route.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
export const isForShoppers = ({ route }) => route !== undefined && !route.includes(' /admin/');
const hasBody = ({ route, upload }) => !upload && !route?.startsWith('GET ');

const asText = (value) => (typeof value === 'string' && !value.startsWith('@json:') ? value : toJson(value));
// Half of a surrogate pair has no encoding. These are the bytes that a careless client would send.
const escaped = (value) => asText(value).split('\ud800').map(encodeURIComponent).join('%ED%A0%80');

/** The input as the operation will get it. */
export function asReceived(operation, input) {
  const inAddress = (name) => operation.route && (!hasBody(operation) || pathFieldsOf(operation).includes(name));
  const received = ([name, value]) => {
    if (value instanceof Uint8Array || name === 'headers') return [name, value];
    return [name, inAddress(name) ? asText(value) : JSON.parse(toJson(value))];
  };
  return Object.fromEntries(
    Object.entries(input)
      .filter(([, value]) => value !== undefined)
      .map(received),
  );
}

function requestFor(operation, input, { host, token }) {
  const [method, pattern] = operation.route.split(' ');
  const path = pattern.replace(/\{(\w+)\}/g, (_, name) => escaped(input[name] ?? ''));
  const apart = [...pathFieldsOf(operation), ...(operation.upload ? ['file', 'headers'] : [])];
  const fields = Object.entries(input).filter(([name, value]) => !apart.includes(name) && value !== undefined);
  const query = hasBody(operation) ? '' : fields.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join('&');
  return new Request(`http://localhost/api/v1${path}?${query}`, {
    method,
    body: hasBody(operation) ? toJson(Object.fromEntries(fields)) : operation.upload && input.file,
    headers: { 'x-forwarded-host': host, ...(token && { authorization: `Bearer ${token}` }) },
  });
}

async function textOf(bytes) {
  if (bytes.subarray(0, 2).toString() !== 'PK') return bytes.toString();
  const zip = await promisify(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  const parts = [];
  for await (const entry of zip.eachEntry()) parts.push(await buffer(await zip.openReadStreamPromise(entry)));
  return parts.join('\n');
}

async function overApi(operation, input, client) {
  const response = await answer(requestFor(operation, input, client), publicApi);
  return { status: response.status, text: await textOf(Buffer.from(await response.arrayBuffer())) };
}

async function overRunner(operation, input, { store }) {
  const caller = { store: operation.scope === 'mall' ? null : await storeById(store.id), actor: system };
  await runOperation(operation, caller, asReceived(operation, input));
  return { status: 200, text: '' };
}

/** A super user and a job see every store, and the mall's own hostname shows what its stores publish. */
export const seesAllStores = ({ host, token }) => !host || host === 'localhost' || token === superUser.token;

/** Who may call it. The first is the one with the least rights. */
export function callersOf(operation, { store, customer }) {
  const { route, access, scope, hostname } = operation;
  if (!route) return [{ store }];
  const host = scope === 'mall' && !hostname ? 'localhost' : store.host;
  if (access === 'super-user') return [superUser.at(host)];
  if (host === 'localhost') return [store.guest.at(host)];
  if (isForShoppers(operation)) return access === 'public' ? [customer.client, store.guest] : [customer.client];
  return access === 'public' ? [store.guest] : [store.admin, store.root];
}

/** Answers `{ status, text }`, and a `fault` for whatever the product had not expected. */
export async function call(operation, input, caller) {
  logged.length = 0;
  const outcome = await (operation.route ? overApi : overRunner)(operation, input, caller).catch((error) => {
    const { status, message } = toProblem(error);
    return { status, text: message };
  });
  // A 502 tells of an outside service, and none can be reached from here.
  const isFault = outcome.status !== 502 && (logged.length > 0 || outcome.status >= 500);
  return { ...outcome, fault: isFault ? `${outcome.status} ${describeError(logged[0])}` : undefined };
}

/** Too slow to run for each input that queues them. Each is still called as an operation. */
const LONG_JOBS = ['runBackup', 'runClone', 'runSharingChange', 'rebuildTextIndexes'];
const MOST_JOBS = 4;

/** Empties the queue, and answers the first fault of a job. */
export async function workOffQueue({ runs }) {
  for (let round = 0; round < 3; round += 1) {
    const queued = await sql`
      delete from graphile_worker._private_jobs using graphile_worker._private_tasks tasks
      where tasks.id = task_id returning identifier, payload`;
    if (queued.length === 0 || !runs) return undefined;
    for (const { identifier, payload } of queued.slice(0, MOST_JOBS)) {
      const job = registeredOperations().find(({ name }) => name === identifier);
      if (!job || LONG_JOBS.includes(identifier)) continue;
      const store = payload.storeId ? await storeById(payload.storeId) : null;
      const error = await runJob(job, store, payload, true).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (error && !isProblem(error)) return `the job ${identifier}: ${describeError(error)}`;
    }
  }
  return undefined;
}
