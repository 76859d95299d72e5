import { useState } from "preact/hooks";
import type { FieldErrors } from "../api/http";
import { previewRun } from "../api/service";
import type { RunPreview, RunRequest } from "../api/types";
import { type Resource, useResource } from "../api/useResource";
import { edit } from "./draft";

/** A run request being edited. */
export interface RequestForm {
  request: RunRequest;
  /** The last request that was valid, as the service would run it: its course, and every default. */
  preview: Resource<RunPreview>;
  /** Whether the preview is of the robot now chosen, so that its defaults are that robot's. */
  previewsRobot: boolean;
  errors: FieldErrors;
  set(path: string, value: unknown): void;
  replace(request: RunRequest): void;
}

/** The service checks each change, so the form knows no ranges or defaults of its own. */
export function useRequestForm(initial: RunRequest): RequestForm {
  const [request, replace] = useState(initial);
  const preview = useResource(JSON.stringify(request), (signal) => previewRun(request, signal), { debounce: 200 });
  return {
    request,
    preview,
    previewsRobot: !request.robot || request.robot === preview.data?.request.robot,
    errors: preview.error?.fields ?? {},
    set: (path, value) => replace((last) => edit(last, path, value)),
    replace,
  };
}
