/** One attempt at paying an order. */
export interface Charge {
  /** The same at every call, so it serves as an idempotency key. The gateway's notifications must bring it back. */
  id: string;
  amount: number;
  currency: string;
  /** Such as "Order 1001". */
  description: string;
  storeName: string;
  email: string;
  orderUrl: string;
  /** Where the gateway sends the shopper afterwards, whether or not they have paid. */
  returnUrl: string;
  /** At least half an hour after the attempt began. */
  expiresAt: Date;
  /** As earlier reports gave them. */
  reference: string | null;
  captureReference: string | null;
}

export interface PaymentReport {
  /** `open` waits for the shopper, and `processing` for their bank. */
  status: 'open' | 'processing' | 'paid' | 'declined' | 'expired';
  /** What the gateway says that it took, in the currency's ISO minor units. A payment without it is not believed. */
  received?: { amount: number; currency: string };
  /** Where the shopper goes to pay. */
  redirectUrl?: string;
  reference?: string;
  /** What a refund is made against. */
  captureReference?: string;
  isTest?: boolean;
}

export interface RefundOrder {
  /** Its idempotency key. */
  id: string;
  amount: number;
  reference: string | null;
}

export interface RefundReport {
  status: 'pending' | 'done' | 'failed';
  reference?: string;
}

export interface Notification {
  /** Exactly as it arrived. */
  body: string;
  headers: Record<string, string>;
}

/** All that is taken from a notification. What has happened is then asked of the gateway. */
export interface Notice {
  eventId: string;
  type: string;
  chargeId: string | undefined;
}

export interface GatewayCall<Settings, Secrets> {
  settings: Settings;
  secrets: Secrets;
  /** Makes one request, and keeps it with its answer in the store's history. */
  exchange<Answer>(summary: string, sent: unknown, send: () => Promise<Answer>): Promise<Answer>;
}

/**
 * A redirect gateway answers `start` with a `redirectUrl`. One that is charged from the server is given the token that
 * its own script made in the browser, and answers with the outcome. Neither ever hands Galleria a card number.
 */
export interface Gateway<Settings = unknown, Secrets = unknown> {
  /** False for a currency that it lacks, or an amount that it would have to round. */
  canMove(amount: number, currency: string): boolean;
  start(call: GatewayCall<Settings, Secrets>, charge: Charge, token?: string): Promise<PaymentReport>;
  /** How the attempt stands now. It may take money that the shopper has approved only if `isWanted`. */
  check(call: GatewayCall<Settings, Secrets>, charge: Charge, isWanted: boolean): Promise<PaymentReport>;
  /** Stops an open attempt from being paid. */
  abandon?(call: GatewayCall<Settings, Secrets>, charge: Charge): Promise<void>;
  /** Called again for the same refund until it is no longer pending. */
  refund(call: GatewayCall<Settings, Secrets>, charge: Charge, refund: RefundOrder): Promise<RefundReport>;
  /** Null for one that the gateway did not send. */
  verify?(call: GatewayCall<Settings, Secrets>, notification: Notification): Promise<Notice | null>;
}

/** The gateway has answered no, and done nothing. After any other error, nobody knows what it has done. */
export class GatewayRefusal extends Error {
  override readonly name = 'GatewayRefusal';

  constructor(
    message: string,
    readonly status: number,
    readonly answer?: unknown,
  ) {
    super(message);
  }
}

/** By name, because each of Next.js's bundles has its own copy of the class. */
export const isRefusal = (error: unknown): error is GatewayRefusal =>
  error instanceof Error && error.name === 'GatewayRefusal';

/** A conflict or a rate limit says nothing of the request itself. */
export const isRefusingStatus = (status = 0): boolean =>
  status >= 400 && status < 500 && ![408, 409, 429].includes(status);
