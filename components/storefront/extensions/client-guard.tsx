'use client';

import { catchError } from 'next/error';
import { unstable_rethrow } from 'next/navigation';
import type { ReactNode } from 'react';
import { attempt, type Guard } from './contain';

function leaveOut(error: unknown): null {
  unstable_rethrow(error);
  console.error('A part of a block was left out.', error);
  return null;
}

/** For a client component's first drawing, on the server. In the browser, the boundary does this work. */
export const ClientGuard: Guard = ({ contains: Contained, ...props }) =>
  typeof window === 'undefined' && typeof Contained === 'function' ? (
    attempt(
      () => Contained(props),
      () => ClientGuard,
      leaveOut,
    )
  ) : (
    <Contained {...props} />
  );

export const BlockBoundary = catchError((): ReactNode => null);
