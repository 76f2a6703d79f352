import type { IncomingMessage } from 'node:http';

export type RequestHeaders = Pick<Headers, 'get'>;

/** Node's headers, to be read as a `Request`'s are, without the cost of copying them. */
export function headersOf({ headers }: IncomingMessage): RequestHeaders & Iterable<[string, string]> {
  return {
    get: (name) => headers[name.toLowerCase()]?.toString() ?? null,
    *[Symbol.iterator]() {
      for (const [name, value] of Object.entries(headers)) yield [name, String(value)];
    },
  };
}

/** After a redirect in a server action, Next.js asks itself for the next page, and only the forwarded host is right. */
export function hostOf(headers: RequestHeaders): string {
  return (headers.get('x-forwarded-host') ?? headers.get('host') ?? '').split(',')[0]?.trim() ?? '';
}

/** The server has left only the caller's address in this header: see `walls/request-headers.ts`. */
export function addressOf(headers: RequestHeaders): string | undefined {
  return headers.get('x-forwarded-for') ?? undefined;
}

/** Stores are sibling subdomains, which `SameSite` cookies do not tell apart. */
export function isFromOwnPage(headers: RequestHeaders): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'same-origin';
  const source = URL.parse(headers.get('origin') ?? headers.get('referer') ?? '');
  return source?.origin === `${headers.get('x-forwarded-proto') ?? 'http'}://${hostOf(headers)}`;
}

/** A place to go back to after signing in, which must not lead off this hostname. */
export function localPath(target: unknown, fallback: string): string {
  if (typeof target !== 'string' || !/^\/(?![/\\])[\x21-\x7e]*$/.test(target)) return fallback;
  // `/.//host` becomes `//host` once its dots are resolved.
  return new URL(target, 'http://localhost').pathname.startsWith('//') ? fallback : target;
}

/** Next.js hands a page its path segments still percent-encoded. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Next.js answers a broken escape in a path with a 500. With a stand-in character, it is an address of nothing. */
export function withDecodablePath(target: string): string {
  if (!target.includes('%')) return target;
  return target.replace(/^[^?]*/, (path) => {
    try {
      decodeURIComponent(path);
      return path;
    } catch {
      return path.replaceAll('%', encodeURIComponent('\uFFFD'));
    }
  });
}
