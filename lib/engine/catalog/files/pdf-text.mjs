// A process of its own: reads a PDF from its input, and prints at least so many characters of its text, or all of it.
import { buffer } from 'node:stream/consumers';
import { getDocumentProxy } from 'unpdf';

const wanted = Number(process.argv[2]);
const pdf = await getDocumentProxy(new Uint8Array(await buffer(process.stdin)), {
  isEvalSupported: false,
  verbosity: 0,
});

let text = '';
for (let number = 1; number <= pdf.numPages && text.length < wanted; number += 1) {
  const { items } = await (await pdf.getPage(number)).getTextContent();
  for (const item of items) if ('str' in item) text += item.hasEOL ? `${item.str}\n` : item.str;
  text += '\n';
}
process.stdout.write(text.slice(0, wanted));
