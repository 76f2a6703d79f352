'use client';

// The library does not mark its provider as a client component.
export { IntlProvider as MessagesProvider } from 'use-intl';
