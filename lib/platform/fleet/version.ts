// biome-ignore lint/style/noRestrictedImports: the manifest is data, and no layer.
import manifest from '@/package.json';

export const VERSION: string = manifest.version;
