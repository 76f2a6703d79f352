/** Over HTTPS, the prefix stops a sibling subdomain from planting the cookie. It needs `secure`, and the path `/`. */
export function hostCookie(name: string, secure: boolean): { name: string; secure: boolean; path: '/' } {
  return { name: secure ? `__Host-${name}` : name, secure, path: '/' };
}

export const isOverHttps = (headers: Pick<Headers, 'get'>): boolean => headers.get('x-forwarded-proto') === 'https';

const cookieOfPage = (name: string): ReturnType<typeof hostCookie> => hostCookie(name, location.protocol === 'https:');

export function readCookieInBrowser(name: string): string | undefined {
  const start = `${cookieOfPage(name).name}=`;
  const pair = document.cookie.split('; ').find((one) => one.startsWith(start));
  return pair?.slice(start.length);
}

/** With no seconds, it is removed. */
export function setCookieInBrowser(name: string, value: string, seconds: number): void {
  const cookie = cookieOfPage(name);
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain HTTP
  document.cookie = `${cookie.name}=${value}; path=/; max-age=${seconds}; samesite=lax${cookie.secure ? '; secure' : ''}`;
}
