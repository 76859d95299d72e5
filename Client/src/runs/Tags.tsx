import type { RunSummary } from "../api/types";
import { shortId } from "../settings/describe";

/** A run's sweep and tags. Each leads to the runs that share it. */
export function Tags({ run: { sweepId, request } }: { run: RunSummary }) {
  return (
    <>
      {sweepId && (
        <a class="tag" href={`/sweeps/${sweepId}`}>
          Sweep {shortId(sweepId)}
        </a>
      )}
      {request.tags.map((tag) => (
        <a key={tag} class="tag" href={`/?tag=${encodeURIComponent(tag)}`}>
          {tag}
        </a>
      ))}
    </>
  );
}
