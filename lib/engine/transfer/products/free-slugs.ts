interface Slugs {
  has(slug: string): boolean;
  add(slug: string): void;
}

/** Hands out `mug`, `mug-2` and so on, without trying a number twice. */
export class FreeSlugs {
  private readonly lastNumbers = new Map<string, number>();

  /** No number makes one of the `wishes`, which keeps a second “Mug” from taking the slug of “Mug 2”. */
  constructor(
    private readonly taken: Slugs,
    private readonly wishes?: Slugs,
  ) {}

  take(wish: string): string {
    let slug = wish;
    if (this.taken.has(wish)) {
      let number = this.lastNumbers.get(wish) ?? 1;
      do slug = `${wish}-${++number}`;
      while (this.taken.has(slug) || this.wishes?.has(slug));
      this.lastNumbers.set(wish, number);
    }
    this.taken.add(slug);
    return slug;
  }
}
