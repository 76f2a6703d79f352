import type { ReactNode } from 'react';
import { PageScreen } from '@/components/admin/content/pages/page-screen';
import { load } from '@/components/admin/load';
import { getStaffPage } from '@/lib/engine/content/pages/read-pages';
import { decodeSegment } from '@/lib/web/request';

export default async function EditPage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return <PageScreen page={await load(getStaffPage, { page: decodeSegment((await params).slug) })} />;
}
