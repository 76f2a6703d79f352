import type { ZipEntry } from '@/lib/platform/files/zip';

/** Finds the file that an address, a path or a bare name means. */
export type PictureSource = (reference: string) => ZipEntry | undefined;
