import { operations } from '@/lib/engine/operations';
import type { Operation } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { decodeSegment } from '@/lib/web/request';

const routes = operations.flatMap((operation) => {
  const [method, path] = operation.route?.split(' ') ?? [];
  return path ? { operation, method, pattern: new RegExp(`^${path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`) } : [];
});

export interface Match {
  operation: Operation;
  pathParameters: Record<string, string>;
}

export function matchRoute(method: string, path: string): Match {
  const atPath = routes.filter(({ pattern }) => pattern.test(path));
  const route = atPath.find((candidate) => candidate.method === (method === 'HEAD' ? 'GET' : method));
  if (!route) {
    const allow = atPath.map((other) => other.method).join(', ');
    throw allow ? new Problem('method_not_allowed', { details: { allow } }) : new Problem('not_found');
  }
  const segments = Object.entries(route.pattern.exec(path)?.groups ?? {});
  return {
    operation: route.operation,
    pathParameters: Object.fromEntries(segments.map(([name, segment]) => [name, decodeSegment(segment)])),
  };
}
