import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { ApiError } from "../api/http";
import { postRun, postSweep } from "../api/service";

export interface Submission {
  path: "runs" | "sweeps";
  body: object;
  busy: boolean;
  /** Why this very body was refused. */
  error?: ApiError;
  submit(): void;
}

/** Posts a run or a sweep, and goes to its page. */
export function useSubmission(path: Submission["path"], body: object, query = ""): Submission {
  const { route } = useLocation();
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<{ sent: string; error: ApiError }>();

  async function submit() {
    setBusy(true);
    try {
      const { id } = await (path === "runs" ? postRun(body) : postSweep(body));
      route(`/${path}/${id}${query}`);
    } catch (cause) {
      setRefusal({ sent: JSON.stringify(body), error: ApiError.from(cause) });
      requestAnimationFrame(() => document.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
    }
    setBusy(false);
  }

  return { path, body, busy, error: refusal?.sent === JSON.stringify(body) ? refusal.error : undefined, submit };
}
