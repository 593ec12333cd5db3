import { InputError } from './input-error.js';
import type { Path } from './json.js';
import { quote } from './printable.js';

/** A parsed `--items` pointer. It is plain data, so it can be posted to a worker thread. */
export interface ItemsPointer {
  /** The pointer as the user wrote it. */
  readonly text: string;
  /** Its unescaped segments; `*` stands for every entry of an array or every value of an object. */
  readonly segments: readonly string[];
  /** For a feed with several wrappers: the pointers to try when this one selects no items. */
  readonly others?: readonly ItemsPointer[];
}

/** The RFC 6901 JSON Pointer of a path. */
export function toPointer(path: Path): string {
  // Joining gives one flat string. Appending would keep a piece for each step, in each of a deep item's findings.
  const steps: (string | number)[] = [''];
  for (const step of path) steps.push(pointerStep(step));
  return steps.join('/');
}

export function pointerStep(step: string | number): string | number {
  const plain = typeof step === 'number' || !(step.includes('~') || step.includes('/'));
  return plain ? step : step.replaceAll('~', '~0').replaceAll('/', '~1');
}

export function parseItemsPointer(pointer: string): ItemsPointer {
  const subject = `the items pointer ${quote(pointer)}`;
  if (pointer !== '' && !pointer.startsWith('/')) {
    throw new InputError(
      `${subject} must start with "/" and have "/" between keys, as in /data/items/*/item`,
    );
  }
  if (/~(?![01])/.test(pointer)) {
    throw new InputError(`${subject} has a stray "~"; write ~0 for a "~" in a key, and ~1 for a "/"`);
  }
  const segments = pointer.split('/').slice(1);
  return {
    text: pointer,
    segments: segments.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')),
  };
}

/** One pointer that stands for several, to be tried in order. The empty one selects items that are in no wrapper. */
export function joinPointers([first, ...others]: ItemsPointer[]): ItemsPointer | undefined {
  return first && others.length > 0 ? { ...first, others } : first;
}
