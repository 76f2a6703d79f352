'use server';

import { redirect } from 'next/navigation';
import { load } from '@/components/admin/load';
import { confirmImport } from '@/lib/engine/transfer/operations';

export async function importCheckedFile(id: string): Promise<void> {
  const job = await load(confirmImport, { id });
  redirect(`/admin/import/${job.id}`);
}
