export const confirmationCookie = { name: 'galleria-confirmation', path: '/admin' };
