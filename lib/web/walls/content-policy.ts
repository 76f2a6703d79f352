export const POLICY_HEADER = 'content-security-policy';

/** For all that is no page. The API serves merchants' files, and nothing in them may run on the store's hostname. */
export const DATA_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

const PAGE_POLICY = "frame-ancestors 'self'; object-src 'none'; base-uri 'self'";

export const adminPolicy = (_nonce: string): string => PAGE_POLICY;
export const plainPagePolicy = (_nonce: string): string => PAGE_POLICY;
