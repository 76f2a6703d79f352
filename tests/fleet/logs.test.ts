import { expect, test } from 'vitest';
import { loggablePath } from '@/lib/platform/http/request-log';
import { describeError, safeError } from '@/lib/platform/telemetry/safe-errors';
import { asTextLine } from '@/lib/platform/telemetry/text-line';

test.for([
  ['/de/products/mug-2', '/de/products/mug-2'],
  ['/feeds/google.xml', '/feeds/google.xml'],
  ['/orders/Zk3_a9XqLm2-Pw8RtY4uVb/test-gateway', '/orders/*/test-gateway'],
  ['/api/unsubscribe/newsletter/6f1e0c52-77ab-4c1d-9f00-3b1a2c4d5e6f', '/api/unsubscribe/newsletter/*'],
  ['/admin/customers/someone@example.com', '/admin/customers/*'],
])('%s is logged as %s', ([path, logged]) => expect(loggablePath(path)).toBe(logged));

test("an error loses its query's values, its other fields and its addresses' secrets, however deep", () => {
  const refusal = Object.assign(new Error('duplicate key'), { code: '23505', detail: 'Key (email)=(hidden)' });
  const query = Object.assign(new Error('Failed query: insert\nparams: x\n    at hidden', { cause: refusal }), {
    params: [],
  });
  const error = new Error('postgres://me:hid@den@db/mall and https://hooks.test/in?key=hidden', { cause: query });

  expect(describeError(error)).toBe('postgres://…@db/mall and https://hooks.test/in?…: duplicate key');
  expect(JSON.stringify(safeError(error))).not.toContain('hidden');
  expect(safeError(error).cause).toMatchObject({ code: '23505', stack: expect.stringContaining('logs.test.ts') });
});

test('a line for a terminal is short, and cannot steer it', () => {
  const entry = { level: 'warn', time: '2026-01-02T03:04:05.678Z', process: 'web', store: 'a\x1b[2Jb', status: 500 };
  expect(asTextLine(JSON.stringify({ ...entry, msg: 'request', err: { type: 'Error', message: 'one\ntwo' } }))).toBe(
    '03:04:05 WARN  request store=a [2Jb status=500\n  Error: one\n  two\n',
  );
});
