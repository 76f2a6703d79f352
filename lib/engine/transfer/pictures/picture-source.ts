import type { Zip, ZipEntry } from '@/lib/platform/files/zip';

/** Finds the file that an address, a path or a bare name means. */
export type PictureSource = (reference: string) => ZipEntry | undefined;

export const isWebAddress = (reference: string): boolean => /^https?:\/\//i.test(reference);

export const isPictureName = (name: string): boolean => /\.(jpe?g|png|gif|webp|avif|tiff?|svg)$/i.test(name);

/** What macOS and Windows leave in a folder. */
export const isSystemFile = (name: string): boolean =>
  /(^|\/)(__MACOSX\/|\.[^/.]|thumbs\.db$|desktop\.ini$)/i.test(name);

/** The file's name first, then its folders from the inside out. */
function partsOf(path: string): string[] {
  return path.normalize().toLowerCase().split(/[\\/]/).filter(Boolean).reverse();
}

function pathOf(reference: string): string {
  const path = (isWebAddress(reference) && URL.parse(reference)?.pathname) || reference;
  try {
    return path === reference ? path : decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Of files with one name, the folders choose: the longest path that ends alike, and then the least nested. */
export function picturesIn(zip: Zip): PictureSource {
  const byEnding = new Map<string, { entry: ZipEntry; depth: number; isTied: boolean }>();
  for (const entry of zip.values()) {
    if (isSystemFile(entry.name)) continue;
    const parts = partsOf(entry.name);
    for (const ending of endingsOf(parts)) {
      const rival = byEnding.get(ending);
      if (!rival || parts.length < rival.depth) byEnding.set(ending, { entry, depth: parts.length, isTied: false });
      else if (parts.length === rival.depth) rival.isTied = true;
    }
  }
  return (reference) => {
    const endings = endingsOf(partsOf(pathOf(reference)));
    const best = endings.flatMap((ending) => byEnding.get(ending) ?? []).at(-1);
    return best?.isTied ? undefined : best?.entry;
  };
}

const MOST_FOLDERS = 6;

function endingsOf(parts: string[]): string[] {
  return parts.slice(0, MOST_FOLDERS).map((_part, at) => parts.slice(0, at + 1).join('/'));
}
