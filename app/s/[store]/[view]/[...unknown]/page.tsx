import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type Asked, OwnPage, ownPageMetadata } from '@/components/storefront/extensions/own-page';

// The configuration's pages. Any other address gets the store's 404 here, and not Next.js's.

interface Props {
  params: Promise<{ unknown: string[] }>;
  searchParams: Promise<Asked['search']>;
}

const askedIn = async ({ params, searchParams }: Props): Promise<Asked> => ({
  segments: (await params).unknown,
  search: await searchParams,
});

export async function generateMetadata(props: Props): Promise<Metadata> {
  return ownPageMetadata(await askedIn(props));
}

export default async function ConfiguredPage(props: Props): Promise<ReactNode> {
  return <OwnPage {...(await askedIn(props))} />;
}
