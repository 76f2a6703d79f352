import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { EditScreen } from '@/components/admin/form/form-screens';
import { ListScreen } from '@/components/admin/list/list-screen';
import type { SearchParams } from '@/components/admin/list/query';
import { findPanel } from '@/components/admin/panels';

interface Props {
  params: Promise<{ panel: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function PanelPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { list, form } = findPanel((await params).panel) ?? {};
  return list ? <ListScreen list={list} params={await searchParams} /> : <EditScreen form={form ?? notFound()} />;
}
