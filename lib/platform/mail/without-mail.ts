import { AsyncLocalStorage } from 'node:async_hooks';

const silence = new AsyncLocalStorage<true>();

/** For making up a past, as the demo does: whatever `work` sets off writes no mail and queues none. */
export const withoutMail = <T>(work: () => Promise<T>): Promise<T> => silence.run(true, work);

export const isWithoutMail = (): boolean => silence.getStore() === true;
