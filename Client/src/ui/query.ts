export type Query = Record<string, string | undefined>;

/** A path with those parameters that have a value. Commas stay readable. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString().replaceAll("%2C", ",")}`;
}
