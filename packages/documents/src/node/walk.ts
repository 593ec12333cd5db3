// globby 14 does not say what a .gitignore hid. With loading it also takes 131 ms of CPU time against 32 for one file,
// and 378 against 211 for 10,000 files in 100 folders (median of 9 fresh processes).
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { descend, type IgnoreRules, inheritedRules, isIgnored, withGitignore } from './gitignore.js';

/** Which paths a walk wants. They are relative to where it starts, with forward slashes. */
export interface WalkFilter {
  takes(file: string): boolean;
  enters(folder: string): boolean;
}

/** What a walk meets. `real` is a path with no symbolic links, which tells whether two paths are one file. */
export interface WalkVisitor {
  file(path: string, real: string): void;
  /** `ignoredPath` is given when a .gitignore is the reason. */
  skip(real: string, ignoredPath?: string): void;
  fail(path: string, error: unknown): void;
}

const PRUNED = new Set(['node_modules', '.git']);

export function hasJsonExtension(path: string): boolean {
  return /\.(?:json|jsonl|ndjson|ninjs)$/i.test(path);
}

/** Walks a folder in name order, with one listing per folder and no system call per ordinary file. */
export async function walk(
  root: string,
  cwd: string,
  filter: WalkFilter,
  visitor: WalkVisitor,
): Promise<void> {
  const visited = new Set<string>();

  async function visitFolder(prefix: string, real: string, inherited: IgnoreRules): Promise<void> {
    visited.add(real);
    let entries: Dirent[];
    try {
      entries = readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      visitor.fail(prefix, error);
      return;
    }
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    // Another repository inside this one follows its own rules only.
    let rules = has('.git') ? [] : inherited;
    if (has('.gitignore')) rules = await withGitignore(rules, real);
    const realPrefix = join(real, sep);
    for (const entry of entries) {
      const { name } = entry;
      const path = prefix + name;
      let target = realPrefix + name;
      let kind: Dirent | Stats = entry;
      if (entry.isSymbolicLink()) {
        try {
          kind = statSync(target);
          target = realpathSync.native(target);
        } catch (error) {
          if (filter.takes(path) && !isIgnored(rules, name)) visitor.fail(path, error);
          continue;
        }
      }
      if (kind.isFile() && filter.takes(path)) {
        if (isIgnored(rules, name)) visitor.skip(target, path);
        else visitor.file(path, target);
      } else if (kind.isDirectory() && filter.enters(path)) {
        const leadsBack = visited.has(target) || realPrefix.startsWith(join(target, sep));
        if (PRUNED.has(name)) visitor.skip(target);
        else if (isIgnored(rules, `${name}/`)) visitor.skip(target, `${path}/`);
        else if (!leadsBack) await visitFolder(`${path}/`, target, await descend(rules, name));
      }
    }
  }

  const real = realpathSync.native(root);
  await visitFolder('', real, await inheritedRules(real, realpathSync.native(cwd)));
}
