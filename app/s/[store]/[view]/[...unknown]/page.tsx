import { notFound } from 'next/navigation';

/** Without a route of its own, an unknown address would get Next.js's 404 and not the store's. */
export default function UnknownPage(): never {
  notFound();
}
