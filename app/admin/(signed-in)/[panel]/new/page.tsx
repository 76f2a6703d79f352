import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { CreateScreen } from '@/components/admin/form/form-screens';
import type { SearchParams } from '@/components/admin/list/query';
import { findMethodKind } from '@/components/admin/methods/kinds';
import { AddMethodScreen } from '@/components/admin/methods/method-screens';
import { findPanel } from '@/components/admin/panels';

interface Props {
  params: Promise<{ panel: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function NewItemPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { panel } = await params;
  const kind = findMethodKind(panel);
  if (kind) return <AddMethodScreen kind={kind} moduleCode={String((await searchParams).module)} />;
  return <CreateScreen form={findPanel(panel)?.form ?? notFound()} />;
}
