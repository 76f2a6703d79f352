import type { ReactNode } from 'react';
import { PageScreen } from '@/components/admin/content/pages/page-screen';
import { requireAdmission } from '@/components/admin/load';
import { createPage } from '@/lib/engine/content/pages/save-page';

export default async function NewPage(): Promise<ReactNode> {
  await requireAdmission(createPage);
  return <PageScreen />;
}
