import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { EditScreen } from '@/components/admin/form/form-screens';
import { ListScreen } from '@/components/admin/list/list-screen';
import type { SearchParams } from '@/components/admin/list/query';
import { findMethodKind } from '@/components/admin/methods/kinds';
import { MethodsScreen } from '@/components/admin/methods/methods-screen';
import { findPanel } from '@/components/admin/panels';

interface Props {
  params: Promise<{ panel: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function PanelPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { panel } = await params;
  const kind = findMethodKind(panel);
  if (kind) return <MethodsScreen kind={kind} />;
  const { list, form } = findPanel(panel) ?? {};
  return list ? <ListScreen list={list} params={await searchParams} /> : <EditScreen form={form ?? notFound()} />;
}
