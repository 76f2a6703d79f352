'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

const PAUSE_MS = 2000;

/** Has the page drawn again for as long as it is a part of it. */
export function KeepRefreshing(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), PAUSE_MS);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
