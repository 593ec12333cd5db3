import { decodeHTML } from 'entities/decode';

/** What is no text of the story, NITF's head and notes among it. */
const HIDDEN =
  /<(head|script|style|body\.head|note|media-metadata|media-object)[\s>](?:.*?<\/\1\s*>|.*)|<!--(?:.*?-->|.*)/gis;
const BLOCK =
  /<\/?(?:p|div|br|li|tr|h[1-6]|hl[12]|pre|blockquote|bq|figcaption|media-caption|dt|dd|tagline)(?:\s[^<>]*)?\/?>/gi;

/** A text without its markup, with an empty line between paragraphs. */
export function plainText(value: string, contentType = ''): string {
  const isMarkup = /html|xml/i.test(contentType) || (contentType === '' && /<\/[a-z][^<>]*>/i.test(value));
  if (!isMarkup) return value;
  const paragraphs = value
    .replace(/<(head|script|style|note)(?:\s[^<>]*)?\/>/gi, '')
    .replace(HIDDEN, '')
    .split(BLOCK)
    .map((part) => decodeHTML(part.replace(/<\/t[dh]>/gi, ' ').replace(/<[a-z/!?][^<>]*>/gi, '')));
  return paragraphs
    .map((paragraph) => paragraph.replace(/[ \t\r\n]+/g, ' ').trim())
    .filter(Boolean)
    .join('\n\n');
}
