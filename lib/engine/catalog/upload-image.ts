import { z } from 'zod';
import { imageUrl, MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { saveImage } from '@/lib/platform/files/images';
import { defineOperation } from '@/lib/platform/operations/define';
import { uploadedFile } from '@/lib/platform/operations/fields';

export const uploadImage = defineOperation({
  name: 'uploadImage',
  summary: 'Store a picture, to be used by its key on a product, a category or the home page',
  route: 'POST /admin/images',
  status: 201,
  access: { panel: 'images', right: 'insert' },
  upload: { maxMegabytes: MAX_IMAGE_MEGABYTES },
  input: z.object({ file: uploadedFile }),
  output: z.object({ key: z.string(), url: z.string() }),
  async run(_context, { file }) {
    const key = await saveImage(file);
    return { key, url: imageUrl(key) };
  },
});
