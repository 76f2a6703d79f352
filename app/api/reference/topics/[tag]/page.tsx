import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Frame } from '@/components/reference/frame';
import { EntryList, headingClass } from '@/components/reference/parts';
import { currentReference } from '@/components/reference/reference';
import { entriesOf, groupOf, titleOf } from '@/lib/web/api/openapi/reading';
import { decodeSegment } from '@/lib/web/request';

export default async function TopicPage({ params }: { params: Promise<{ tag: string }> }): Promise<ReactNode> {
  const tag = decodeSegment((await params).tag);
  const { document } = await currentReference();
  const title = titleOf(document, tag) ?? notFound();
  return (
    <Frame title={title} topic={tag}>
      <div lang="en" className="space-y-3">
        <p className="font-medium text-muted">{groupOf(document, tag)}</p>
        <h1 className={headingClass}>{title}</h1>
      </div>
      <EntryList entries={entriesOf(document).filter(({ tags }) => tags.includes(tag))} />
    </Frame>
  );
}
