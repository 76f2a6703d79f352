export const CONFIRMATION_COOKIE = 'galleria-confirmation';
