import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { Validator } from '@seriousme/openapi-schema-validator';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { registeredOperations, registerOperations } from '@/lib/platform/operations/registry';
import { givesFile } from '@/lib/web/api/idempotency-header';
import { entriesOf } from '@/lib/web/api/openapi/reading';
import { anAddress, Client, newPassword, unique } from '../support/client';
import { checkResponse, contractOf } from '../support/contract';
import { anonymous, openStore, superUser } from '../support/mall';

let document;
beforeAll(async () => {
  document = await anonymous.get('/openapi.json');
});

test('the document is valid OpenAPI 3.1, and has every operation that has a route', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  validator.resolveRefs();

  const shapeOf = (route) => route.replace(/\{\w+\}/g, '{}');
  const routes = registeredOperations().flatMap(({ route }) => (route ? shapeOf(route) : []));
  const entries = entriesOf(document);
  expect(entries.map(({ method, path }) => shapeOf(`${method} ${path}`)).sort()).toEqual([...new Set(routes)].sort());
  expect(new Set(Object.keys(document.paths).map(shapeOf)).size).toBe(Object.keys(document.paths).length);
  const takesNoKey = ({ parameters }) => !parameters.some(({ $ref }) => $ref?.endsWith('/IdempotencyKey'));
  expect(entries.filter((entry) => entry.method === 'POST' && takesNoKey(entry))).toEqual([]);
});

test('no schema is left open because JSON Schema cannot say it', () => {
  const unsayable = [];
  for (const operation of registeredOperations().filter(({ route }) => route)) {
    const { name, input, output, upload } = operation;
    const note = ({ path }) => {
      if (!(upload && path.at(-1) === 'file')) unsayable.push(`${name} ${path.join('.')}`);
      return 'any';
    };
    z.toJSONSchema(input, { io: 'input', unrepresentable: note });
    if (!givesFile(operation)) z.toJSONSchema(output, { unrepresentable: note });
  }
  expect(unsayable).toEqual([]);
});

test('it describes uploads, downloads, who may call, and a path that the mall shares with a store', () => {
  const { paths } = document;
  expect(paths['/admin/imports'].post).toMatchObject({
    security: [{ apiKey: [] }, { staffToken: [] }],
    parameters: expect.arrayContaining([expect.objectContaining({ name: 'dryRun', in: 'query' })]),
    requestBody: { content: { 'application/octet-stream': {} } },
    responses: { 202: { content: { 'application/json': { schema: { $ref: '#/components/schemas/Job' } } } } },
  });
  expect(paths['/admin/documents/{id}'].get.responses[200].content).toHaveProperty(['application/octet-stream']);
  expect(paths['/admin/api-keys'].post.security).toEqual([{ staffToken: [] }]);
  expect(paths['/products'].get.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(['q', 'stores']));
  expect(paths['/products'].get.responses[200].content['application/json'].schema.anyOf).toHaveLength(2);
});

test('it is the same at a store under maintenance, whatever the token, and is not sent again to one who has it', async () => {
  const store = await openStore();
  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  const { body, headers } = await store.guest.as('dead').request('GET', '/openapi.json');
  expect(body).toEqual(document);

  const again = await anonymous.request('GET', '/openapi.json', undefined, { 'if-none-match': headers.get('etag') });
  expect(again.status).toBe(304);
});

test("a configuration's operation joins it, even with a name that is taken and a schema that holds itself", async () => {
  const standard = registeredOperations();
  onTestFinished(() => registerOperations(standard));
  const tree = z.object({ children: z.array(z.lazy(() => tree)) });
  const own = { name: 'getTree', summary: 'A tree', route: 'GET /trees', access: 'public', input: z.object({}) };
  const output = z.object({ tree, order: z.object({ rank: z.int() }).meta({ id: 'Order' }) });
  registerOperations([
    ...standard,
    { ...own, output, run: async () => ({ tree: { children: [] }, order: { rank: 1 } }) },
  ]);

  await (await openStore()).guest.get('/trees');
  const extended = await anonymous.get('/openapi.json');
  expect(await new Validator().validate(structuredClone(extended))).toEqual({ valid: true });
  expect(extended.components.schemas).toMatchObject({ ...document.components.schemas, Order2: { required: ['rank'] } });
});

test('the check of every response notices a wrong status, type or field', async () => {
  const faultIn = contractOf(JSON.stringify(document));
  const login = { token: 'a', expiresAt: new Date().toISOString() };
  const headers = new Headers({ 'content-type': 'application/json' });
  const faultOf = (status, body) => faultIn('POST', '/sessions', { status, headers, body });

  expect(faultOf(201, login)).toBeUndefined();
  expect(faultOf(200, login)).toMatch('no status 200');
  expect(faultOf(401, login)).toMatch('no application/json');
  expect(faultOf(201, { token: 'a' })).toMatch('expiresAt');
  expect(faultOf(201, { ...login, expiresAt: 'soon' })).toMatch('date-time');
  expect(faultOf(201, { ...login, passwordHash: 'x' })).toMatch('passwordHash');

  const lying = (request) => (request.url.endsWith('/stores') ? Response.json({ items: 1 }) : anonymous.send(request));
  await expect(new Client(lying, anonymous.origin).get('/stores')).rejects.toThrow('against the document');
});

test('a client that oazapfts generates creates a store and places an order', { timeout: 180_000 }, async () => {
  // Under node_modules, where the client finds its runtime.
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = path.resolve(mkdtempSync('node_modules/.cache/client-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/openapi.json`, JSON.stringify(document));
  const generate = ['node_modules/oazapfts/dist/cli.js', '--optimistic', `${folder}/openapi.json`, `${folder}/api.ts`];
  await promisify(execFile)(process.execPath, generate);
  const api = await import(`${folder}/api.ts`);

  const at = (host, token) => ({
    baseUrl: `${anonymous.origin}/api/v1`,
    headers: { 'x-forwarded-host': host, authorization: token && `Bearer ${token}` },
    async fetch(url, init) {
      const request = new Request(url, init);
      const response = await anonymous.send(request);
      const { status, headers } = response;
      await checkResponse(anonymous.send, request, { status, headers, body: await response.clone().json() });
      return response;
    },
  });
  const [slug, admin] = [unique('shop'), { email: `${unique('owner')}@example.com`, password: newPassword() }];
  const host = `${slug}.localhost`;
  const fields = { slug, name: 'Generated', currency: 'USD', country: 'US', admin };
  await api.createStore(fields, {}, at('localhost', superUser.token));
  const { token } = await api.signInStaff(admin, {}, at(host));
  const key = await api.createApiKey({ name: 'Client', role: 'store-administrator' }, {}, at(host, token));
  const [staff, guest] = [at(host, key.token), at(host)];
  await api.createProduct({ slug: 'mug', name: 'Mug', variants: [{ price: 1250, stock: 5 }] }, {}, staff);

  const { items } = await api.listProducts({ q: 'mug', limit: 1 }, guest);
  const lines = [{ variantId: items[0].variants[0].id, quantity: 2 }];
  const { id } = await api.createCart({ lines }, { idempotencyKey: 'cart' }, guest);
  expect((await api.createCart({ lines }, { idempotencyKey: 'cart' }, guest)).id).toBe(id);
  const details = { email: 'buyer@example.com', shippingAddress: anAddress, shippingMethod: 'standard' };
  const { totals } = await api.updateCart(id, details, {}, guest);
  const { number } = await api.placeOrder(id, { paymentMethod: 'cod', expectedTotal: totals.total }, {}, guest);

  expect(await api.getOrder(number, {}, staff)).toMatchObject({ totals: { total: 2500 }, email: details.email });
  await expect(api.getOrder(number, {}, guest)).rejects.toMatchObject({
    status: 401,
    data: { code: 'unauthenticated' },
  });
});
