// Requests that `fetch` would refuse to send, or would put right. They go to a port on loopback.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';

export async function send(port, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, method, headers }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

export async function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  const encoded = new Response(form);
  return { type: encoded.headers.get('content-type'), body: Buffer.from(await encoded.arrayBuffer()) };
}

const CHUNK = Buffer.from(`10000\r\n${'a'.repeat(0x10000)}\r\n`);

/**
 * Begins a post and never ends it: after the head come `megabytes` of chunks, if any. So the `status` that it answers
 * was sent before the body had been read. `closed` waits until the server hangs up.
 */
export async function unfinishedPost(port, path, headers, megabytes = 0) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  const closed = new Promise((resolve) => socket.once('close', resolve));
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.write(`POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n`);
  for (let chunks = 0; chunks < megabytes * 16; chunks += 1) socket.write(CHUNK);
  const [answer] = await once(socket, 'data');
  socket.resume();
  return { status: Number(answer.toString().split(' ')[1]), closed, end: () => socket.destroy() };
}
