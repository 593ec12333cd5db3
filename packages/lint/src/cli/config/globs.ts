import { quote } from '@ninjs-kit/documents';
import { expand } from 'brace-expansion';
import ignore from 'ignore';

/** Takes a path relative to the config, with forward slashes. */
export type Matcher = (path: string) => boolean;

/**
 * Selects what the same lines select in a `.gitignore`, with the shorthands of `toLines`. Version 0.1.0 gave some
 * other forms a meaning that Git does not, so `warn` is told, once, of each glob that may have relied on one.
 */
export function matchGlobs(globs: string[], warn: (index: number, message: string) => void): Matcher {
  const warned = new Set<number>();
  function warnOnce(index: number, message: string): void {
    if (warned.has(index)) return;
    warned.add(index);
    warn(index, `globs work as in a .gitignore, where ${quote(globs[index] as string, 200)} ${message}`);
  }

  for (const [index, glob] of globs.entries()) {
    if (/[@+*?]\(|.!\(|(?<!\\)\([^)]*\|/.test(glob))
      warnOnce(index, 'has plain parentheses; write {a,b} for a choice, or \\( to mean a parenthesis');
    if (/[\w*.]\\[\w*]/.test(glob)) warnOnce(index, 'has a backslash as an escape; write / between folders');
    if (/^#\S/.test(glob)) warnOnce(index, 'is a comment; write \\# to mean a name that starts with #');
  }
  if (globs[0]?.startsWith('!'))
    warnOnce(0, 'has nothing before it to take back; for all other files, put "*" and "!*/" first');

  const selects = matchLines(globs.flatMap(toLines));
  const eachAlone = globs.map((glob) => matchLines(toLines(glob.replace(/^!/, ''))));
  // "!*/" is Git's way to open every folder, and is not meant to take files back.
  const exceptions = globs.map((glob) => glob.startsWith('!') && !/^!\*+\/$/.test(glob));
  return (path) => {
    if (!selects(path)) return false;
    const last = exceptions.includes(true) ? eachAlone.findLastIndex((matches) => matches(path)) : -1;
    if (exceptions[last]) {
      const advice =
        'match "folder/*" in place of "folder/", and take back "!folder/**" in place of "!folder/"';
      warnOnce(last, `does not take back ${quote(path, 200)}; ${advice}`);
    }
    return true;
  };
}

/** Braces and a leading `./` match next to nothing in Git, and stored configs use them as a shell does. */
function toLines(glob: string): string[] {
  return [...new Set([glob, ...(glob.includes('{') ? expand(glob) : [])])].map((line) =>
    line.replace(/^(!?)\.?\/*$/, '$1/*').replace(/^(!?)\.\/+/, '$1/'),
  );
}

/** A file outside the config's folder is matched only by the lines that lead out of it too. */
function matchLines(lines: string[]): Matcher {
  const options = { ignorecase: false, allowRelativePaths: true };
  const inside = ignore(options).add(lines);
  const outside = ignore(options).add(lines.filter((line) => /^!?\.\.\//.test(line)));
  return (path) => (path.startsWith('../') ? outside : inside).ignores(path);
}
