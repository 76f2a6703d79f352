import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { EditScreen } from '@/components/admin/form/form-screens';
import { findMethodKind } from '@/components/admin/methods/kinds';
import { EditMethodScreen } from '@/components/admin/methods/method-screens';
import { findPanel } from '@/components/admin/panels';
import { decodeSegment } from '@/lib/web/request';

export default async function EditItemPage({
  params,
}: {
  params: Promise<{ panel: string; key: string }>;
}): Promise<ReactNode> {
  const { panel, key } = await params;
  const kind = findMethodKind(panel);
  if (kind) return <EditMethodScreen kind={kind} code={decodeSegment(key)} />;
  const { list, form } = findPanel(panel) ?? {};
  return list && form ? <EditScreen form={form} itemKey={decodeSegment(key)} /> : notFound();
}
