/** It stands alone, so that the browser can have it without the engine. */
export const MOST_COMPARED = 4;
