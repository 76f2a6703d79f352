import { z } from 'zod';
import { deleteFile } from '@/lib/platform/files/storage';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { uploadKey } from './uploads';

/** A job of its own, so that an import which fails to commit still has its file. */
export const deleteUpload = defineOperation({
  name: 'deleteUpload',
  summary: "Delete an import's file before its week is over",
  access: 'system',
  input: z.object({ upload: id }),
  output: z.object({}),
  async run(_context, { upload }) {
    await deleteFile(uploadKey(upload));
    return {};
  },
});
