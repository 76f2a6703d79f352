import { hash } from 'node:crypto';

/** Stands for a text, in whatever case, in 12 bytes. What is kept for every row of a file is kept as this. */
export function fingerprint(text: string): string {
  return hash('sha1', text.toLowerCase(), 'binary').slice(0, 12);
}

/** A set of texts that holds only their fingerprints. */
export class FingerprintSet {
  private readonly fingerprints: Set<string>;

  constructor(fingerprints: string[] = []) {
    this.fingerprints = new Set(fingerprints);
  }

  has(text: string): boolean {
    return this.fingerprints.size > 0 && this.fingerprints.has(fingerprint(text));
  }

  add(text: string): void {
    this.fingerprints.add(fingerprint(text));
  }
}
