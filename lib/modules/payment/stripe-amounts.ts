import { currencyCodes, currencyDigits } from '@/lib/platform/money/currencies';

const codes = (list: string): Set<string> => new Set(list.split(/\s+/));

const WITHOUT_DECIMALS = codes('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF');
const IN_THOUSANDTHS = codes('BHD JOD KWD OMR TND');
// ISK and UGX are among these, although ISO 4217 gives them no decimals.
const IN_HUNDREDTHS =
  codes(`AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BWP BYN BZD CAD CDF
  CHF CNY COP CRC CVE CZK DKK DOP DZD EGP ETB EUR FJD FKP GBP GEL GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR ISK JMD KES KGS
  KHR KYD KZT LAK LBP LKR LRD LSL MAD MDL MKD MMK MNT MOP MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR
  PLN QAR RON RSD RUB SAR SBD SCR SEK SGD SHP SLE SOS SRD SZL THB TJS TOP TRY TTD TWD TZS UAH UGX USD UYU UZS WST XCD XCG YER
  ZAR ZMW`);

const LARGEST = 99_999_999;

function stripeDigits(currency: string): number | undefined {
  if (WITHOUT_DECIMALS.has(currency)) return 0;
  if (IN_THOUSANDTHS.has(currency)) return 3;
  return IN_HUNDREDTHS.has(currency) ? 2 : undefined;
}

/** Null unless it comes out whole. */
function rescaled(amount: number, from: number, to: number): number | null {
  if (to >= from) return amount * 10 ** (to - from);
  const divisor = 10 ** (from - to);
  return amount % divisor === 0 ? amount / divisor : null;
}

/** Null for an amount that Stripe cannot move exactly. */
export function toStripeAmount(amount: number, currency: string): number | null {
  const digits = stripeDigits(currency);
  const scaled = digits === undefined ? null : rescaled(amount, currencyDigits(currency), digits);
  return scaled === null || scaled > LARGEST || (digits === 3 && scaled % 10 !== 0) ? null : scaled;
}

export function fromStripeAmount(amount: number, currency: string): number | null {
  const digits = stripeDigits(currency);
  return digits === undefined || !currencyCodes.includes(currency)
    ? null
    : rescaled(amount, digits, currencyDigits(currency));
}
