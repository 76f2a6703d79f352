'use client';
import type { ReactNode } from 'react';
import { useVisitor } from './visitor';

const MOST_SHOWN = 99;

export function CartCount(): ReactNode {
  const { cartCount = 0 } = useVisitor();
  if (cartCount === 0) return null;
  return (
    <span className="absolute end-0 top-0 min-w-4.5 whitespace-nowrap rounded-full bg-accent px-1 text-center font-semibold text-[0.6875rem]/4.5 text-on-accent">
      {cartCount > MOST_SHOWN ? `${MOST_SHOWN}+` : cartCount}
    </span>
  );
}
