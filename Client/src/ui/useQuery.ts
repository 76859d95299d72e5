import { useLocation } from "preact-iso";
import { type Query, withQuery } from "./query";

/** The address's query, which holds whatever a view needs to be shared as a link. */
export function useQuery(): { query: Query; addressWith(changes: Query): string } {
  const { path, query } = useLocation();
  return { query, addressWith: (changes) => withQuery(path, { ...query, ...changes }) };
}
