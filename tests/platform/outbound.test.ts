import { buffer } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { fetchOutside } from '@/lib/platform/net/fetch-outside';
import { outboundAddress } from '@/lib/platform/net/outbound';
import { localServer, withOutbound } from '../support/picture-server';

const limits = { seconds: 10, megabytes: 1 };
const names = { 'pictures.test': ['127.0.0.1'], 'inner.test': ['127.0.0.2'] };
const resolve = async (host) => names[host] ?? [];
const fetched = (address, own = {}, resolver = resolve) =>
  buffer(fetchOutside(address, { ...limits, ...own }, resolver)).then(String, (failure) => failure.reason);
/** Only the verdict: nothing is connected to. */
const verdictOn = (...addresses) =>
  outboundAddress('any.test', false, async () => addresses).catch(({ reason }) => reason);
const hello = (_request, response) => response.end('hello');

test.for([
  '127.0.0.1',
  '0.0.0.0',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '224.0.0.1',
  '::1',
  '::',
  'fd00::1',
  'fe80::1',
  '::ffff:10.1.2.3',
  '::a01:203',
  '64:ff9b::a01:203',
  '2002:a01:203::',
])('a name that leads to %s is refused, also beside a public address', async (address) => {
  expect([await verdictOn(address), await verdictOn('11.0.0.1', address)]).toEqual(['privateHost', 'privateHost']);
});

test('a public address passes, and a private one only inside what the operator allows', async () => {
  withOutbound({ allow: ['10.1.0.0/16'] });
  const verdicts = await Promise.all(['11.0.0.1', '2a00::1', '10.1.2.3', '10.2.0.1'].map((each) => verdictOn(each)));
  expect(verdicts).toEqual(['11.0.0.1', '2a00::1', '10.1.2.3', 'privateHost']);
});

test('a local server is not asked until it is allowed, and then at the address that was judged', async () => {
  const { asked, port } = await localServer(hello);
  const address = `http://pictures.test:${port}/a b.png?v=1`;
  expect(await fetched(address)).toBe('privateHost');
  expect(asked).toEqual([]);

  withOutbound({ allow: ['127.0.0.1/32'] });
  const once = vi.fn(resolve);
  expect(await fetched(address, {}, once)).toBe('hello');
  expect([asked, once.mock.calls.length]).toEqual([[`pictures.test:${port}/a%20b.png?v=1`], 1]);
});

test('with outbound requests off, not even a name is looked up', async () => {
  withOutbound({ isOn: false, allow: ['127.0.0.1/32'] });
  const resolver = vi.fn(resolve);
  expect(await fetched('http://pictures.test:1/', {}, resolver)).toBe('outboundOff');
  expect(resolver).not.toHaveBeenCalled();
});

test('each redirect is judged again, and there are at most five', async () => {
  withOutbound({ allow: ['127.0.0.1/32'] });
  const inner = await localServer(hello, '127.0.0.2');
  const { port } = await localServer(({ url }, response) => {
    const left = Number(url.slice(1));
    const location = { '/inward': `http://inner.test:${inner.port}/`, '/ftp': 'ftp://pictures.test/a' }[url];
    if (left === 0) response.end('there');
    else response.writeHead(302, { location: location ?? `/${left - 1}` }).end();
  });
  const outcomes = await Promise.all(
    ['5', '6', 'inward', 'ftp'].map((to) => fetched(`http://pictures.test:${port}/${to}`)),
  );
  expect(outcomes).toEqual(['there', 'tooManyRedirects', 'privateHost', 'badAddress']);
  expect(inner.asked).toEqual([]);
});

test('a body that is too large, cut off or never ends is a failure', async () => {
  withOutbound({ allow: ['127.0.0.1/32'] });
  const answers = {
    '/announced': (response) => response.writeHead(200, { 'content-length': 2e6 }).write('x'),
    '/unannounced': (response) => response.write(Buffer.alloc(2e6)),
    '/cut': (response) => response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy()),
    '/missing': (response) => response.writeHead(404).end('no'),
    '/dripping': (response) => response.write('x'),
    '/silent': () => {},
  };
  const { port } = await localServer(({ url }, response) => answers[url](response));
  const outcomes = Object.keys(answers).map((path) =>
    fetched(`http://pictures.test:${port}${path}`, /dripping|silent/.test(path) ? { seconds: 0.3 } : {}),
  );
  expect(await Promise.all(outcomes)).toEqual([
    'tooLarge',
    'tooLarge',
    'unreachable',
    'notFound',
    'tooSlow',
    'tooSlow',
  ]);
  expect(await fetched('http://pictures.test/', { seconds: 0.05 }, () => new Promise(() => {}))).toBe('tooSlow');
  expect(await fetched('http://nowhere.test/')).toBe('unknownHost');
});
