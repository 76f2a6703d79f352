import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { imageSrcSet, imageUrl } from '@/lib/platform/files/image-urls';

interface PictureProps {
  /** An uploaded picture's key. Without one, a placeholder takes its place. */
  image: string | null | undefined;
  alt: string;
  /** How wide it is shown, as in the `sizes` attribute. */
  sizes: string;
  /** For the largest picture of the first screen. */
  priority?: boolean;
  fit?: 'cover' | 'contain';
  /** Gives the frame its size or aspect ratio, so that nothing shifts when the picture arrives. */
  className?: string;
}

export function Picture({ image, alt, sizes, priority, fit = 'cover', className }: PictureProps): ReactNode {
  return (
    <span className={clsx('relative block overflow-hidden bg-surface', !image && 'no-picture', className)}>
      {image && (
        <img
          src={imageUrl(image, 800)}
          srcSet={imageSrcSet(image)}
          sizes={sizes}
          alt={alt}
          loading={priority ? 'eager' : 'lazy'}
          fetchPriority={priority ? 'high' : undefined}
          className={clsx('absolute inset-0 size-full', fit === 'cover' ? 'object-cover' : 'object-contain')}
        />
      )}
    </span>
  );
}
