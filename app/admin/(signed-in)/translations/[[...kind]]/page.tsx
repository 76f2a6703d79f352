import type { ReactNode } from 'react';
import { TranslationsScreen } from '@/components/admin/languages/translating/translations-screen';
import type { SearchParams } from '@/components/admin/list/query';

interface TranslationsPageProps {
  params: Promise<{ kind?: string[] }>;
  searchParams: Promise<SearchParams>;
}

export default async function TranslationsPage({ params, searchParams }: TranslationsPageProps): Promise<ReactNode> {
  return <TranslationsScreen code={(await params).kind?.join('/')} params={await searchParams} />;
}
