'use client';

import { redirect, usePathname, useSearchParams } from 'next/navigation';

/** A client component, because only those are told the address. Rendered on the server, it still answers with a 307. */
export function GoToSignIn(): never {
  const next = [usePathname(), useSearchParams().toString()].filter(Boolean).join('?');
  redirect(next === '/admin' ? '/admin/sign-in' : `/admin/sign-in?${new URLSearchParams({ next })}`);
}
