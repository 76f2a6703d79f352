import type { Svg } from '@/lib/demo/drawing/svg';
import { uploadImage } from '@/lib/engine/catalog/upload-image';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';

export async function upload(store: Store, svg: Svg): Promise<string> {
  return (await runOperation(uploadImage, staffAt(store), { file: Buffer.from(svg) })).key;
}
