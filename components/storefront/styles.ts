/** Each theme sets the page's width and the type scale: see `storefront.css`. */
export const pageWidth = 'mx-auto w-full max-w-[var(--page-width,80rem)] px-4 sm:px-8';
export const pageBody = `${pageWidth} pt-6 sm:pt-10`;

export const displayTitle = 'type-display text-balance';
export const pageTitle = 'type-page text-balance';
export const sectionTitle = 'type-section text-balance';
export const panelTitle = 'type-panel text-balance';
export const eyebrow = 'type-eyebrow text-muted';

export const textLink = 'underline decoration-edge underline-offset-4 hover:decoration-current';
export const iconButton =
  'relative inline-flex size-10 shrink-0 items-center justify-center rounded-button hover:bg-ink/5';
export const panel = 'rounded-card bg-surface p-5 sm:p-8';
export const dropdown = 'absolute top-full z-20 w-60 rounded-control border border-line bg-page p-2 text-sm shadow-lg';
export const dropdownLink = 'block rounded-control px-3 py-2 hover:bg-surface';
/** The work on one side, and its summary on the other. */
export const withSummary = 'grid grid-cols-1 items-start gap-10 lg:grid-cols-[minmax(0,1fr)_26rem] lg:gap-x-20';

export const badge = 'inline-block rounded-button border border-edge px-2 py-0.5 font-medium text-muted text-xs';

export const quietButton =
  'flex min-h-10 w-fit items-center gap-2 text-start font-medium text-sm underline-offset-4 hover:underline';
