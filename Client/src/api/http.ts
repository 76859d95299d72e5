import { signal } from "@preact/signals";
import createClient from "openapi-fetch";
import { apiKey, askForKey } from "./access";
import type { paths } from "./schema";

/** Messages by the JSON path of the field that they are about. */
export type FieldErrors = Record<string, string[]>;

/** A refusal by the service or, with status 0, no reply at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly fields: FieldErrors = {},
  ) {
    super(message);
  }

  /** Whether the same request may succeed later. */
  get transient(): boolean {
    return this.status === 0 || this.status >= 502;
  }

  /** The message followed by those of the fields, for places that have no fields to put them beside. */
  get explanation(): string {
    return Object.values(this.fields).flat().join(" ") || this.message;
  }

  static from(cause: unknown): ApiError {
    return cause instanceof ApiError ? cause : new ApiError(500, cause instanceof Error ? cause.message : String(cause));
  }
}

/** False from a request that got no reply until the next that gets one. */
export const reachable = signal(true);

/** The API, typed by its OpenAPI document. A call that fails throws an {@link ApiError}. */
export const api = createClient<paths>({ fetch: send, querySerializer: { array: { style: "form", explode: false } } });

/** A type as openapi-fetch gives it, which forgets how long a vector is. */
type Unsized<T> = T extends (infer Item)[] ? Unsized<Item>[] : T extends object ? { [Key in keyof T]: Unsized<T[Key]> } : T;

/** The body of a reply, since a refusal has thrown by now. It compiles only if the route does give a `T`. */
export async function bodyOf<T>(reply: Promise<{ data?: Unsized<T> }>): Promise<T> {
  const { data } = await reply;
  if (data === undefined) throw new ApiError(502, "The service sent an empty reply.");
  return data as T;
}

/** A 401 asks the user for the key and tries again. */
async function send(request: Request): Promise<Response> {
  for (;;) {
    const key = apiKey.peek();
    const response = await sendWith(key, request.clone()).catch((cause: unknown) => {
      if (request.signal.aborted) throw cause;
      reachable.value = false;
      throw new ApiError(0, "The service does not answer.");
    });
    reachable.value = true;
    if (response.ok) return response;
    if (response.status !== 401) throw await refusal(response);
    if (key === apiKey.peek()) await askForKey();
  }
}

async function sendWith(key: string | null, request: Request): Promise<Response> {
  if (key) request.headers.set("Authorization", `Bearer ${key}`);
  return fetch(request);
}

async function refusal(response: Response): Promise<ApiError> {
  const problem: { title?: string; detail?: string; errors?: FieldErrors } = await response.json().catch(() => ({}));
  const message = problem.detail ?? problem.title ?? `The service answered ${response.status} ${response.statusText}.`;
  return new ApiError(response.status, message, problem.errors);
}
