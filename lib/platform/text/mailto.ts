/** Encoded, so that an address cannot add a header or a second recipient of its own. */
export function mailtoAddress(email: string, subject?: string): string {
  const query = subject ? `?subject=${encodeURIComponent(subject)}` : '';
  return `mailto:${encodeURIComponent(email).replace('%40', '@')}${query}`;
}
