import { randomBytes } from 'node:crypto';
import { checkResponse } from './contract';

export const unique = (prefix) => `${prefix}-${randomBytes(5).toString('hex')}`;
export const newPassword = () => randomBytes(12).toString('base64url');

export const anAddress = {
  firstName: 'Test',
  lastName: 'Shopper',
  street: '1 Sample Street',
  city: 'Tampa',
  postcode: '33602',
  country: 'US',
};

/** A caller of the HTTP API on one hostname. `send` carries the request, in this process or over a socket. */
export class Client {
  constructor(
    readonly send,
    readonly origin,
    readonly host = 'localhost',
    readonly token = undefined,
  ) {}

  at(host) {
    return new Client(this.send, this.origin, host, this.token);
  }

  as(token) {
    return new Client(this.send, this.origin, this.host, token);
  }

  /**
   * Answers `{ status, body, headers }`. Text and bytes are sent as they are, anything else as JSON. An answer that is
   * not JSON, such as a PDF, comes back as a Buffer. It throws for one that the OpenAPI document does not describe.
   */
  async request(method, path, body = undefined, headers = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const request = new Request(`${this.origin}/api/v1${path}`, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        'x-forwarded-host': this.host,
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...headers,
      },
    });
    const response = await this.send(request);
    const isJson = response.headers.get('content-type')?.includes('json');
    const received = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
    const answer = { status: response.status, body: received, headers: response.headers };
    await checkResponse(this.send, request, answer);
    return answer;
  }

  /** Answers the body, and throws unless the call succeeded. */
  async must(method, path, body = undefined) {
    const answer = await this.request(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  get = (path) => this.must('GET', path);
  post = (path, body = undefined) => this.must('POST', path, body);
  patch = (path, body) => this.must('PATCH', path, body);
  delete = (path) => this.must('DELETE', path);
}

/** Opens a store as the super user, and gives clients for its administrator and for a guest. */
export async function openStoreAs(superUser, fields = {}) {
  const slug = unique('shop');
  const credentials = { email: `${slug}@example.com`, password: newPassword() };
  const input = { slug, name: 'Test Store', currency: 'USD', country: 'US', admin: credentials, ...fields };
  const store = await superUser.post('/admin/stores', input);
  return withClients(superUser, store, credentials);
}

/** `root` is the super user at the store's hostname. */
export async function withClients(superUser, store, credentials) {
  const host = `${store.slug}.localhost`;
  const guest = superUser.at(host).as(undefined);
  const admin = guest.as((await guest.post('/admin/sessions', credentials)).token);
  return { ...store, host, credentials, guest, admin, root: superUser.at(host) };
}

/** A product with one variant, unless `fields` has its own. */
export function addProduct(store, { price = 1000, stock = undefined, ...fields } = {}) {
  const product = { slug: unique('item'), name: 'Test Item', variants: [{ price, stock }], ...fields };
  return store.admin.post('/admin/products', product);
}

export async function addCustomer(store, fields = {}) {
  const details = {
    email: `${unique('shopper')}@example.com`,
    password: newPassword(),
    firstName: 'Test',
    lastName: 'Shopper',
    ...fields,
  };
  const { id } = await store.guest.post('/customers', details);
  return { ...details, id, client: store.guest.as((await store.guest.post('/sessions', details)).token) };
}

export const lineOf = (product, quantity = 1) => ({ variantId: product.variants[0].id, quantity });

/** A cart that only needs submitting. */
export async function readyCart(client, lines) {
  const { id } = await client.post('/carts', { lines });
  return client.patch(`/carts/${id}`, {
    email: 'buyer@example.com',
    shippingAddress: anAddress,
    shippingMethod: 'standard',
  });
}

export function submitCart(client, cart, paymentMethod = 'cod') {
  return client.request('POST', `/carts/${cart.id}/checkout`, { paymentMethod, expectedTotal: cart.totals.total });
}

export async function buy(client, lines, paymentMethod = 'cod') {
  const cart = await readyCart(client, lines);
  return client.post(`/carts/${cart.id}/checkout`, { paymentMethod, expectedTotal: cart.totals.total });
}

/** Checkout answers with the part of an order that every view of it has. This cuts a fuller view down to that. */
export const partLike = (order, view) => Object.fromEntries(Object.keys(order).map((key) => [key, view[key]]));

export const stockOf = async (store, product) =>
  (await store.admin.get(`/admin/products/${product.slug}`)).variants[0].stock;

export async function finishedJob(client, { id }) {
  for (let polls = 0; polls < 600; polls += 1) {
    const job = await client.get(`/admin/jobs/${id}`);
    if (job.status === 'done' || job.status === 'failed') return job;
    await new Promise((resolve) => setTimeout(resolve, 75));
  }
  throw new Error(`Job ${id} did not finish`);
}

export async function resultOf(client, job) {
  const { status, result } = await finishedJob(client, job);
  if (status !== 'done') throw new Error(`The job failed: ${JSON.stringify(result)}`);
  return result;
}

export const statusOf = async (client, ...request) => (await client.request(...request)).status;

/** The newest sign-in link mailed to someone, once there is one. `outbox` is `/admin/outbox` or the mall's. */
export async function mailedLink(root, outbox, email) {
  for (let polls = 0; polls < 200; polls += 1) {
    const { items } = await root.get(`${outbox}?q=${encodeURIComponent(email)}`);
    const mail = items.find(({ hasSignInLink }) => hasSignInLink);
    if (mail) return new URL(/http\S+\?token=[\w-]+/.exec((await root.get(`${outbox}/${mail.id}`)).body)[0]);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`No mail came for ${email}`);
}

/** Invites someone with these roles, and follows the invitation. */
export async function addStaff(store, roles) {
  const credentials = { email: `${unique('staff')}@example.com`, password: newPassword() };
  const { id } = await store.root.post('/admin/staff', { email: credentials.email, roles });
  const link = await mailedLink(store.root.at('localhost'), '/admin/mall/outbox', credentials.email);
  await store.guest.post('/admin/password', { token: link.searchParams.get('token'), password: credentials.password });
  return { id, ...credentials, client: store.guest.as((await store.guest.post('/admin/sessions', credentials)).token) };
}
