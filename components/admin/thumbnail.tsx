import type { ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';

export function Thumbnail({ image }: { image: string | null | undefined }): ReactNode {
  return <Picture image={image} alt="" sizes="36px" className="size-9 shrink-0 rounded-control border border-line" />;
}
