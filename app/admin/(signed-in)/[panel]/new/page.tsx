import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { CreateScreen } from '@/components/admin/form/form-screens';
import { findPanel } from '@/components/admin/panels';

export default async function NewItemPage({ params }: { params: Promise<{ panel: string }> }): Promise<ReactNode> {
  return <CreateScreen form={findPanel((await params).panel)?.form ?? notFound()} />;
}
