import type { ReactNode } from 'react';
import { SectionScreen } from '@/components/admin/content/home/section-screen';
import { load } from '@/components/admin/load';
import { getHomeSection } from '@/lib/engine/content/home/read-sections';

export default async function EditSectionPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const section = await load(getHomeSection, { id: (await params).id });
  return <SectionScreen kind={section.kind} section={section} />;
}
