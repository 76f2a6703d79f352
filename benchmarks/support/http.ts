import { Agent, type IncomingHttpHeaders, request } from 'node:http';
import { gunzipSync } from 'node:zlib';

const LONGEST_WAIT_MS = 120_000;
const agent = new Agent({ keepAlive: true });

export interface Call {
  method?: string;
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

export function check(holds: unknown, complaint: string): asserts holds {
  if (!holds) throw new Error(complaint);
}

/** One hostname of a mall on this machine. The name goes into a header, and is never looked up. */
export class Site {
  constructor(
    private readonly port: number,
    private readonly hostname: string,
    private readonly token?: string,
  ) {}

  send(path: string, { method = 'GET', body, headers }: Call = {}): Promise<Answer> {
    const always = {
      host: `${this.hostname}:${this.port}`,
      ...(this.token && { authorization: `Bearer ${this.token}` }),
    };
    const options = { host: '127.0.0.1', port: this.port, path, method, agent, timeout: LONGEST_WAIT_MS };
    return new Promise((resolve, reject) => {
      const call = request({ ...options, headers: { ...always, ...headers } }, (response) => {
        const chunks: Buffer[] = [];
        response.on('data', (chunk: Buffer) => chunks.push(chunk));
        response.on('error', reject);
        response.on('end', () => {
          const bytes = Buffer.concat(chunks);
          const text = `${response.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes}`;
          resolve({ status: response.statusCode ?? 0, headers: response.headers, text });
        });
      });
      call.on('timeout', () => call.destroy(new Error(`${path} was not answered`)));
      call.on('error', reject).end(body);
    });
  }

  async page(path: string): Promise<string> {
    const { status, text } = await this.send(path);
    check(status === 200, `${path} answered ${status}`);
    return text;
  }

  /** A route such as `POST /carts`, which must succeed. Bytes are sent as they are, and anything else as JSON. */
  async api<Output>(route: string, input?: object): Promise<Output> {
    const [method, path] = route.split(' ');
    const body = input instanceof Uint8Array ? input : JSON.stringify(input);
    const { status, text } = await this.send(`/api/v1${path}`, { method, body });
    check(status < 300, `${route} answered ${status}: ${text.slice(0, 300)}`);
    return JSON.parse(text);
  }
}
