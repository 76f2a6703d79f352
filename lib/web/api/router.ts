import type { Site } from '@/lib/engine/tenancy/directory';
import type { Operation } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { noteInTrace } from '@/lib/platform/telemetry/trace';
import { decodeSegment } from '@/lib/web/request';

interface Route {
  operation: Operation;
  method: string | undefined;
  pattern: RegExp;
}

const routeTables = new WeakMap<Operation[], Route[]>();

function routesOf(operations: Operation[]): Route[] {
  const routes =
    routeTables.get(operations) ??
    operations.flatMap((operation) => {
      const [method, path] = operation.route?.split(' ') ?? [];
      return path ? { operation, method, pattern: new RegExp(`^${path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`) } : [];
    });
  routeTables.set(operations, routes);
  return routes;
}

export interface Match {
  operation: Operation;
  pathParameters: Record<string, string>;
}

export function matchRoute(method: string, path: string, site: Site, query: URLSearchParams): Match {
  const atPath = routesOf(registeredOperations()).filter(({ pattern }) => pattern.test(path));
  const candidates = atPath.filter((candidate) => candidate.method === (method === 'HEAD' ? 'GET' : method));
  // The mall and a store both answer `GET /products`. On a hostname that is both, the mall does when stores are named.
  const isForMall = site.isMallHost && (!site.store || query.has('stores'));
  const route = candidates.find(({ operation }) => (operation.scope === 'mall') === isForMall) ?? candidates[0];
  if (!route) {
    const allow = [...new Set(atPath.map((other) => other.method))].join(', ');
    throw allow ? new Problem('method_not_allowed', { details: { allow } }) : new Problem('not_found');
  }
  noteInTrace('route', route.operation.route?.split(' ')[1]);
  const segments = Object.entries(route.pattern.exec(path)?.groups ?? {});
  return {
    operation: route.operation,
    pathParameters: Object.fromEntries(segments.map(([name, segment]) => [name, decodeSegment(segment)])),
  };
}
