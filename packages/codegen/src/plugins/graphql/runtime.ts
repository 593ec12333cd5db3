// The fixed parts of the generated module, by the name that the rest of it calls.
export const RUNTIME: Record<string, string> = {
  scalar: `interface ScalarRules {
  name: string;
  description?: string;
  specifiedByURL?: string;
  expects: string;
  accepts(value: unknown): boolean;
}

/** A scalar that checks a value on its way in and on its way out, and never changes it. */
function scalar({ expects, accepts, ...config }: ScalarRules): GraphQLScalarType {
  const { name } = config;
  const check = (value: unknown, node?: ValueNode): unknown => {
    if (accepts(value)) return value;
    const given = JSON.stringify(value) ?? String(value);
    const shown = given.length > 80 ? \`\${given.slice(0, 80)}...\` : given;
    throw new GraphQLError(\`\${name} expects \${expects}, not \${shown}\`, { nodes: node ?? null });
  };
  return new GraphQLScalarType({
    ...config,
    serialize: (value) => check(fromDatabase(value)),
    parseValue: (value) => check(value),
    parseLiteral: (node, variables) => {
      if (node.kind === Kind.INT && !isExact(node.value)) {
        throw new GraphQLError(\`\${name} cannot hold \${node.value} exactly\`, { nodes: node });
      }
      // A variable inside a literal has no value yet while the query is validated; execution checks it.
      if (!variables && hasVariable(node)) return null;
      // The copy has ordinary objects, where graphql-js makes ones with no prototype.
      return check(JSON.parse(JSON.stringify(valueFromASTUntyped(node, variables))), node);
    },
  });
}

/** Database drivers return a Date for a timestamp, and a bigint for a 64-bit column. */
function fromDatabase(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (typeof value === 'bigint') return isExact(String(value)) ? Number(value) : String(value);
  return value;
}

function isExact(digits: string): boolean {
  return Number.isFinite(Number(digits)) && BigInt(Number(digits)) === BigInt(digits);
}

function hasVariable(node: ValueNode): boolean {
  if (node.kind === Kind.LIST) return node.values.some(hasVariable);
  if (node.kind === Kind.OBJECT) return node.fields.some((field) => hasVariable(field.value));
  return node.kind === Kind.VARIABLE;
}`,
  unlisted: `function unlisted(parent: JsonObject, listed: string[]): JsonObject | null {
  const entries = Object.entries(parent).filter(([key]) => !listed.includes(key));
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}`,
  own: `function own(parent: JsonObject, key: string): unknown {
  return Object.hasOwn(parent, key) ? parent[key] : null;
}`,
  has: `function has(object: JsonObject, key: string, fits: (value: unknown) => boolean): boolean {
  return Object.hasOwn(object, key) && fits(object[key]);
}`,
  mayHave: `function mayHave(object: JsonObject, key: string, fits: (value: unknown) => boolean): boolean {
  return !Object.hasOwn(object, key) || fits(object[key]);
}`,
  isMultiple: `/** In decimal, where 19.99 is a multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  const decimal = (number: number): [bigint, number] => {
    const [digits = '', exponent] = number.toExponential().split('e');
    return [BigInt(digits.replace('.', '')), Number(exponent) - (digits.split('.')[1]?.length ?? 0)];
  };
  const [[a, aPower], [b, bPower]] = [decimal(value), decimal(step)];
  const scale = (power: number): bigint => BigInt(10) ** BigInt(Math.max(power, 0));
  return (a * scale(aPower - bPower)) % (b * scale(bPower - aPower)) === BigInt(0);
}`,
  othersFit: `/** A key that is not listed must fit every pattern that it matches, or else the last rule. */
function othersFit(
  object: JsonObject,
  listed: string[],
  patterns: [RegExp, (value: unknown) => boolean][],
  otherwise: (value: unknown) => boolean,
): boolean {
  return Object.entries(object).every(([key, value]) => {
    if (listed.includes(key)) return true;
    const matching = patterns.filter(([pattern]) => pattern.test(key));
    return matching.length > 0 ? matching.every(([, fits]) => fits(value)) : otherwise(value);
  });
}`,
};
