// Steps through JSON text without checking it. Every step moves forward, so broken text cannot cause a hang.
// jsonc-parser 3.3 takes 4.6 times the CPU time to parse with a check for repeated keys, and 4 times to find a value's
// place (median of 5 runs through IPTC's 18 examples for 3.0, 500 times each). It calls a curly quote "InvalidSymbol".

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

export function isSpace(code: number): boolean {
  return code === SPACE || code === LF || code === CR || code === TAB;
}

export function isOpener(code: number): boolean {
  return code === OPEN_BRACE || code === OPEN_BRACKET;
}

export function isCloser(code: number): boolean {
  return code === CLOSE_BRACE || code === CLOSE_BRACKET;
}

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** The offset just after the last character before `end` that is not white space. */
export function skipSpaceBack(text: string, end: number): number {
  let at = end;
  while (at > 0 && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

export function isEscaped(text: string, offset: number): boolean {
  let at = offset;
  while (text.charCodeAt(at - 1) === BACKSLASH) at--;
  return (offset - at) % 2 === 1;
}

/** The offset just after the string that opens at `start`. */
export function stringEnd(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at !== -1 && isEscaped(text, at)) at = text.indexOf('"', at + 1);
  return at === -1 ? text.length : at + 1;
}

/** The value of the quoted key between two offsets. */
export function readKey(text: string, start: number, end: number): string {
  const raw = text.slice(start + 1, end - 1);
  if (!raw.includes('\\')) return raw;
  try {
    return JSON.parse(text.slice(start, end));
  } catch {
    return raw;
  }
}

/** A container that takes fewer steps than this to pass is cheaper to pass again than to remember. */
const WORTH_REMEMBERING = 256;

/**
 * The offset just after the object or array that opens at `start`, or -1 if it never closes.
 * `ends` remembers the costly containers, so that going down a deep path does not rescan them at each level.
 */
export function containerEnd(text: string, start: number, ends?: Map<number, number>): number {
  const starts: number[] = [];
  const stepsBefore: number[] = [];
  let depth = 0;
  let steps = 0;
  for (let at = start; at < text.length; steps++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = stringEnd(text, at);
    } else if (isOpener(code)) {
      const known = ends?.size ? ends.get(at) : undefined;
      if (known === undefined) {
        if (ends) {
          starts[depth] = at;
          stepsBefore[depth] = steps;
        }
        depth++;
      }
      at = known ?? at + 1;
      if (depth === 0) return at;
    } else if (isCloser(code)) {
      at++;
      depth--;
      if (ends && steps - (stepsBefore[depth] as number) >= WORTH_REMEMBERING) {
        ends.set(starts[depth] as number, at);
        steps = stepsBefore[depth] as number;
      }
      if (depth === 0) return at;
    } else {
      at++;
    }
  }
  return -1;
}

/** The offset just after the value that starts at `start`. */
export function valueEnd(text: string, start: number, ends: Map<number, number>): number {
  const first = text.charCodeAt(start);
  if (first === QUOTE) return stringEnd(text, start);
  if (isOpener(first)) {
    const end = containerEnd(text, start, ends);
    return end === -1 ? text.length : end;
  }
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA || isCloser(code) || isSpace(code)) break;
  }
  return Math.min(at, text.length);
}
