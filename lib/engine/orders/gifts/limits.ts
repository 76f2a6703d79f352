/** As much as the PDF has room for. */
export const MOST_MESSAGE = 300;
