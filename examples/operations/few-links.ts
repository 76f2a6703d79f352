import { refusal, wrapOperation } from 'galleria-mall';

const MOST_LINKS = 2;

// The name gives `input` and the answer their types. This holds for the contact page and the API alike.
export const fewLinks = wrapOperation('sendContactMessage', (_context, input, next) => {
  const links = input.message.match(/https?:\/\//g) ?? [];
  if (links.length > MOST_LINKS) {
    throw refusal({ en: 'Please send two links at most.', de: 'Bitte senden Sie höchstens zwei Links.' }, 'message');
  }
  return next(input);
});
