import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Frame } from '@/components/reference/frame';
import { OperationDetails } from '@/components/reference/operation';
import { currentReference } from '@/components/reference/reference';
import { entriesOf } from '@/lib/web/api/openapi/reading';
import { decodeSegment } from '@/lib/web/request';

export default async function OperationPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const id = decodeSegment((await params).id);
  const reference = await currentReference();
  const entry = entriesOf(reference.document).find(({ operationId }) => operationId === id) ?? notFound();
  return (
    <Frame title={`${entry.method} ${entry.path}`} topic={entry.tags[0]}>
      <OperationDetails entry={entry} reference={reference} />
    </Frame>
  );
}
