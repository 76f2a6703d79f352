async function control(module, action, ...given) {
  const request = { method: 'POST', body: JSON.stringify(given) };
  const response = await fetch(`${process.env.GALLERIA_STRIPE_URL}/control/${module}/${action}`, request);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** A merchant's account at the stand-in for `stripe` or `paypal`. A `url` is that of the page where a shopper pays. */
export async function openGatewayAccount(module) {
  const { account, secrets } = await control(module, 'open');
  const act = (action, ...given) => control(module, action, account, ...given);
  const onPage = (action, url, how) => act(action, url.split('/').at(-1), how);
  return {
    secrets,
    behave: (how) => act('behave', how),
    books: () => act('books'),
    forgetOrders: () => act('forgetOrders'),
    wayBack: (url) => onPage('wayBack', url),
    // These answer with the notification that the gateway would send.
    shopperPays: (url, how = {}) => onPage('shopperPays', url, how),
    bankAnswers: (url, outcome) => onPage('bankAnswers', url, outcome),
    endRefund: (outcome) => act('endRefund', outcome),
  };
}
