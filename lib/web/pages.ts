import { notFound } from 'next/navigation';
import { isProblem } from '@/lib/platform/operations/problem';

function isAbsence(error: unknown): boolean {
  return isProblem(error) && (error.status === 404 || error.code === 'invalid_input');
}

/** For something that an address names: if it is not there, or the address is malformed, the page is a 404. */
export function orNotFound<T>(lookup: Promise<T>): Promise<T> {
  return lookup.catch((error: unknown) => {
    if (isAbsence(error)) notFound();
    throw error;
  });
}

export function orNull<T>(lookup: Promise<T>): Promise<T | null> {
  return lookup.catch((error: unknown) => {
    if (isAbsence(error)) return null;
    throw error;
  });
}
