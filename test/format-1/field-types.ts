/** Every path in a JSON value, with the types found there. A list's items share a path, and any field may be null. */
export function fieldTypes(value: unknown): Record<string, string[]> {
  const found = new Map<string, Set<string>>();
  const visit = (part: unknown, path: string): void => {
    const types = found.get(path) ?? new Set();
    found.set(path, types);
    if (part === null) return;
    types.add(Array.isArray(part) ? "list" : typeof part);
    if (Array.isArray(part)) for (const item of part) visit(item, `${path}[]`);
    else if (typeof part === "object") for (const [name, item] of Object.entries(part)) visit(item, `${path}.${name}`);
  };
  visit(value, "$");
  return Object.fromEntries([...found].map(([path, types]) => [path, [...types].sort()]));
}
