/** @import { CacheHandlerValue } from 'next/dist/server/lib/incremental-cache' */
/** @import { PageCache } from './page-cache' */

/**
 * Absent during the build.
 * @returns {PageCache<CacheHandlerValue> | undefined}
 */
const pageCache = () => Reflect.get(globalThis, Symbol.for('galleria.pageCache'));

/** Next.js loads this file as it is, without compiling it, so it only passes calls on to the server's cache. */
export default class PageCacheHandler {
  /**
   * @param {string} key
   * @returns {Promise<CacheHandlerValue | null>}
   */
  async get(key) {
    return (await pageCache()?.get(key)) ?? null;
  }

  /**
   * @param {string} key
   * @param {CacheHandlerValue['value']} value
   * @param {Pick<CacheHandlerValue, 'cacheControl'>} context
   * @returns {Promise<void>}
   */
  async set(key, value, { cacheControl }) {
    pageCache()?.set(key, { value, cacheControl, lastModified: Date.now() });
  }

  /** Operations invalidate pages through the database, which reaches every process. */
  async revalidateTag() {}

  resetRequestCache() {}
}
