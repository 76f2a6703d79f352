'use client';

import { type ReactNode, useEffect, useState } from 'react';

const RECOUNT = 'galleria:recount-cart';
const MOST_SHOWN = 99;

/** A cached page is the same for everyone, so the count is asked for afterwards. */
export function CartCount(): ReactNode {
  const [count, setCount] = useState(0);
  useEffect(() => {
    let latest: AbortController | undefined;
    function recount(): void {
      latest?.abort();
      latest = new AbortController();
      fetch('/api/visitor', { signal: latest.signal })
        .then((response) => response.json())
        .then((visitor: { cartCount?: number }) => setCount(visitor.cartCount ?? 0))
        // The link to the cart works without its count.
        .catch(() => undefined);
    }
    const mounted = new AbortController();
    addEventListener(RECOUNT, recount, mounted);
    addEventListener('pageshow', (event) => event.persisted && recount(), mounted);
    recount();
    return () => mounted.abort();
  }, []);

  if (count === 0) return null;
  return (
    <span className="absolute end-0 top-0 min-w-4.5 whitespace-nowrap rounded-full bg-accent px-1 text-center font-semibold text-[0.6875rem]/4.5 text-on-accent">
      {count > MOST_SHOWN ? `${MOST_SHOWN}+` : count}
    </span>
  );
}

/** The header outlives a server action, so the page that the action renders tells it to count again. */
export function RecountCart(): ReactNode {
  useEffect(() => void dispatchEvent(new Event(RECOUNT)));
  return null;
}
