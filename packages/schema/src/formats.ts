// The verdicts of ajv-formats, which IPTC tests with, in time that grows in step with the text. Its own
// URI expression backtracks on a long value. A test holds the two in agreement.
import { fullFormats } from 'ajv-formats/dist/formats.js';

export function hasFormat(format: string, text: string): boolean {
  if (format === 'uri') return isUri(text);
  if (format === 'date-time') return isDateTime(text);
  const definition = fullFormats[format as keyof typeof fullFormats];
  const test = typeof definition === 'object' && 'validate' in definition ? definition.validate : definition;
  return test instanceof RegExp ? test.test(text) : (test as (text: string) => boolean)(text);
}

const PLAIN_URI =
  /^[a-z][a-z\d+.-]*:[\w.~!$&'()*+,;=:@/%-][\w.~!$&'()*+,;=:@/%?-]*(?:#[\w.~!$&'()*+,;=:@/%?-]*)?$/i;
const BRACKETED_HOST =
  /^([a-z][a-z\d+.-]*:)\/\/?(?:[\w.~!$&'()*+,;=:%-]*@)?\[([^\]]*)\](?::\d*)?(?=$|[/?#])/i;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;
// V8 stops optimising expressions in a process that has compiled many. Then `x+` takes stack for each x, and `xx*` none.
const FUTURE_ADDRESS = /^v[\da-f][\da-f]*\.[\w.~!$&'()*+,;=:-][\w.~!$&'()*+,;=:-]*$/i;
const IPV4_TAIL = /(?<=:)(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/;
const LONGEST_IPV6 = 45;

export function isUri(text: string): boolean {
  if (text.includes('%') && BROKEN_ESCAPE.test(text)) return false;
  if (PLAIN_URI.test(text)) return true;
  const [head, scheme, address = ''] = BRACKETED_HOST.exec(text) ?? [];
  if (head === undefined) return false;
  return (
    (FUTURE_ADDRESS.test(address) || isIpv6(address)) &&
    PLAIN_URI.test(`${scheme}/${text.slice(head.length)}`)
  );
}

function isIpv6(address: string): boolean {
  if (address.length > LONGEST_IPV6) return false;
  const octets = IPV4_TAIL.exec(address)?.slice(1);
  if (octets?.some((octet) => Number(octet) > 255)) return false;
  const halves = address.replace(IPV4_TAIL, '0:0').split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false;
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
}

const DATE_TIME =
  /^(\d{4})-(\d\d)-(\d\d)[t\s](\d\d):(\d\d):(\d\d(?:\.\d\d*)?)(?:z|([+-])(\d\d)(?::?(\d\d))?)$/i;
/** Most date-times need no arithmetic: every month has 28 days. */
const SURE_DATE_TIME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Wider than RFC 3339: it also takes `+0000`, `+01` and a space for the `T`. */
export function isDateTime(text: string): boolean {
  if (SURE_DATE_TIME.test(text)) return true;
  const match = DATE_TIME.exec(text);
  if (!match) return false;
  const field = (index: number): number => Number(match[index] ?? 0);
  if (field(3) < 1 || field(3) > daysInMonth(field(1), field(2))) return false;
  if (field(8) > 23 || field(9) > 59) return false;
  if (field(4) < 24 && field(5) < 60 && field(6) < 60) return true;
  // A leap second, which can only fall in the last minute of a UTC day.
  const sign = match[7] === '-' ? -1 : 1;
  const minute = field(5) - sign * field(9);
  const hour = field(4) - sign * field(8) - (minute < 0 ? 1 : 0);
  return field(6) < 61 && [59, -1].includes(minute) && [23, -1].includes(hour);
}

/** Zero for a month that does not exist. */
export function daysInMonth(year: number, month: number): number {
  if (month < 1 || month > 12) return 0;
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}
