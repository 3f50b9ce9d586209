type Compact<T> = { [Key in keyof T]?: NonNullable<T[Key]> };

/** An object without the fields that say nothing: null, undefined, and empty texts, lists and objects. A 0 stays. */
export function compact<T extends object>(fields: T): Compact<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value))) as Compact<T>;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
}
