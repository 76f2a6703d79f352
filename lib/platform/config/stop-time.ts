import { environment } from './environment';

/** For saying goodbye to a database that may be away. */
export const LEAVING_MS = 2000;

/** From SIGTERM to the exit. */
export function longestStopMs(): number {
  const { GALLERIA_DRAIN_NOTICE_SECONDS, GALLERIA_DRAIN_SECONDS } = environment();
  return (GALLERIA_DRAIN_NOTICE_SECONDS + GALLERIA_DRAIN_SECONDS) * 1000 + LEAVING_MS;
}
