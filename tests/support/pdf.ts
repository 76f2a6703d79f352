import { extractText } from 'unpdf';

/** The text of each page, with all white space made single spaces. */
export async function pagesOf(pdf) {
  const { text } = await extractText(new Uint8Array(pdf));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

export const textOf = async (pdf) => (await pagesOf(pdf)).join(' ');
