import { Problem } from '@/lib/platform/operations/problem';
import { currentActor } from '@/lib/web/call';
import { isFromOwnPage } from '@/lib/web/request';
import type { Mount } from './answer';

/**
 * The same operations for the mall's own pages, signed in by cookie: uploads, which are too large for a server action,
 * and progress bars.
 */
export const browserApi: Mount = {
  prefix: '/api/browser',
  async identify(request, _store, path) {
    if (!isFromOwnPage(request.headers)) throw new Problem('forbidden');
    return currentActor(path.startsWith('/admin/') ? 'staff' : 'customer');
  },
};
