import { notFound } from 'next/navigation';

/** Keeps the 404 for an unknown address inside the admin's frame. */
export default function UnknownPage(): never {
  notFound();
}
