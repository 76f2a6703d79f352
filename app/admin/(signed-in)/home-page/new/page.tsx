import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { SectionScreen } from '@/components/admin/content/home/section-screen';
import type { SearchParams } from '@/components/admin/list/query';
import { requireAdmission } from '@/components/admin/load';
import { sectionKinds } from '@/lib/engine/content/home/kinds';
import { createHomeSection } from '@/lib/engine/content/home/save-section';

export default async function NewSectionPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireAdmission(createHomeSection);
  const { kind } = await searchParams;
  return <SectionScreen kind={sectionKinds.find((known) => known === kind) ?? notFound()} />;
}
