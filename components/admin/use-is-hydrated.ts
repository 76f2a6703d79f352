import { useSyncExternalStore } from 'react';

const neverChanges = (): (() => void) => () => {};

/** Controls that keep their state in React stay disabled until this is true, so that no early click is lost. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
