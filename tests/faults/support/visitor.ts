import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { Client } from '../../support/client';

const ANSWER_WITHIN_MS = 180_000;

const unescaped = (html) => html.replaceAll('&quot;', '"').replaceAll('&amp;', '&');

/** A `Client` that can also open pages and send their forms. It leaves the OpenAPI document to the other tests. */
export class Visitor extends Client {
  /** `manner` may have a `cookie`, an HTTP `agent`, and an `inspect` that sees every answer. */
  constructor(port, host = 'localhost', token = undefined, manner = {}) {
    super(undefined, `http://${host}:${port}`, host, token);
    Object.assign(this, { port, manner });
  }

  at(host) {
    return new Visitor(this.port, host, this.token, this.manner);
  }

  as(token) {
    return new Visitor(this.port, this.host, token, this.manner);
  }

  via({ port }) {
    return new Visitor(port, this.host, this.token, this.manner);
  }

  with(manner) {
    return new Visitor(this.port, this.host, this.token, { ...this.manner, ...manner });
  }

  /** A request whose body is yet to be written. */
  begin(method, path, headers) {
    const { port, manner } = this;
    return request({
      ...{ host: '127.0.0.1', port, method, path, agent: manner.agent, signal: AbortSignal.timeout(ANSWER_WITHIN_MS) },
      headers: { host: `${this.host}:${port}`, ...headers },
    });
  }

  async exchange(method, path, headers, body = undefined) {
    const sent = this.begin(method, path, headers).on('error', () => {});
    const [response] = await once(sent.end(body), 'response');
    const answer = { status: response.statusCode, headers: response.headers, text: await text(response) };
    this.manner.inspect?.(`${method} ${this.host}${path}`, answer);
    return answer;
  }

  async request(method, path, body = undefined) {
    const headers = this.token ? { authorization: `Bearer ${this.token}` } : {};
    const bytes = body instanceof Uint8Array ? body : JSON.stringify(body);
    const answer = await this.exchange(method, `/api/v1${path}`, headers, bytes);
    return {
      ...answer,
      body: answer.headers['content-type']?.includes('json') ? JSON.parse(answer.text) : answer.text,
    };
  }

  page(path) {
    return this.exchange('GET', path, { cookie: this.manner.cookie ?? '' });
  }

  /** The hidden fields of a page's first form that has this field. They name its server action. */
  async formAt(path, field) {
    const form = (await this.page(path)).text.match(/<form.*?<\/form>/gs).find((html) => html.includes(`"${field}"`));
    const hidden = [...form.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)];
    return Object.fromEntries(hidden.map(([, name, value = '']) => [name, unescaped(value)]));
  }

  async sendForm(path, fields, headers = {}) {
    const data = new FormData();
    for (const [name, value] of fields instanceof Map ? fields : Object.entries(fields)) data.set(name, value);
    const encoded = new Response(data);
    const own = { origin: this.origin, cookie: this.manner.cookie ?? '' };
    const type = { 'content-type': encoded.headers.get('content-type') };
    return this.exchange('POST', path, { ...own, ...type, ...headers }, Buffer.from(await encoded.arrayBuffer()));
  }

  /** Through the form, as a browser without JavaScript does. */
  async signedInAt(path, { email, password }) {
    const { status, headers } = await this.sendForm(path, {
      ...(await this.formAt(path, 'password')),
      email,
      password,
    });
    if (status !== 303) throw new Error(`Signing in at ${this.host}${path} gave ${status}`);
    return this.with({ cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; ') });
  }
}
