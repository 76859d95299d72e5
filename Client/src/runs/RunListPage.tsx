import { Footprints, GitCompareArrows, ListFilter, Play, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { deleteRun, isActive, listRuns } from "../api/service";
import type { RunSummary } from "../api/types";
import { useResource } from "../api/useResource";
import { useSubmission } from "../editor/useSubmission";
import { EmptyState } from "../ui/EmptyState";
import { count } from "../ui/format";
import { Notice } from "../ui/Notice";
import { PageHeader } from "../ui/PageHeader";
import { Pager } from "../ui/Pager";
import { Pending } from "../ui/Pending";
import { useQuery } from "../ui/useQuery";
import { compareAddress, mostCompared } from "./compareAddress";
import { DeleteDialog } from "./DeleteDialog";
import { filterNames, RunFilters } from "./RunFilters";
import { RunTable } from "./RunTable";
import "./runs.css";

const pageSize = 25;

export function RunListPage() {
  const { query } = useQuery();
  const asked = Object.fromEntries([...filterNames, "cursor"].map((name) => [name, query[name]]));
  const page = useResource(JSON.stringify(asked), (signal) => listRuns({ ...asked, limit: pageSize }, signal), {
    refreshAfter: ({ items }) => (items.some(isActive) ? 700 : 4000),
  });
  const [selected, setSelected] = useState<RunSummary[]>([]);

  if (page.data?.items.length === 0 && !Object.values(asked).some(Boolean)) return <Welcome />;
  return (
    <>
      <PageHeader title="Runs" />
      <div class="row spread">
        <RunFilters />
        <Selection
          runs={selected}
          onClear={() => {
            setSelected([]);
            page.reload();
          }}
        />
      </div>
      <div class="card">
        {!page.data ? (
          <Pending resource={page} what="runs" />
        ) : page.data.items.length === 0 ? (
          <EmptyState icon={ListFilter} title="No runs match">
            Loosen the filters to see more.
          </EmptyState>
        ) : (
          <RunTable runs={page.data.items} selected={selected} onSelect={setSelected} onChanged={page.reload} />
        )}
      </div>
      <Pager nextCursor={page.data?.nextCursor} />
    </>
  );
}

function Selection({ runs, onClear }: { runs: RunSummary[]; onClear(): void }) {
  const { route } = useLocation();
  const [deleting, setDeleting] = useState(false);
  const comparable = runs.length >= 2 && runs.length <= mostCompared;
  return (
    <div class="row">
      <span class="muted small" role="status">
        {runs.length > mostCompared
          ? `Compare at most ${mostCompared}`
          : comparable
            ? `${runs.length} selected`
            : "Select runs to compare"}
      </span>
      <button type="button" class="button" disabled={!comparable} onClick={() => route(compareAddress(runs.map(({ id }) => id)))}>
        <GitCompareArrows size={15} /> Compare
      </button>
      <button type="button" class="button" disabled={runs.length === 0} onClick={() => setDeleting(true)}>
        <Trash2 size={15} /> Delete
      </button>
      {deleting && (
        <DeleteDialog
          what={count(runs.length, "run")}
          remove={() => Promise.all(runs.map(({ id }) => deleteRun(id))).finally(onClear)}
          onClose={() => setDeleting(false)}
        />
      )}
    </div>
  );
}

/** The first thing that anyone sees: one click from a walking robot. */
function Welcome() {
  const { submit, busy, error } = useSubmission("runs", {});
  const actions = (
    <>
      <button type="button" class="button primary" disabled={busy} onClick={submit}>
        <Play size={15} /> Watch the robot walk
      </button>
      <a class="button" href="/new">
        Set up a run
      </a>
    </>
  );
  return (
    <>
      <PageHeader title="Runs" />
      {error && <Notice tone="danger">{error.explanation}</Notice>}
      <div class="card">
        <EmptyState icon={Footprints} title="No runs yet" actions={actions}>
          A run sends a two-legged robot across stepping stones, simulated in MuJoCo. Watch it live, replay it, and compare it
          with others.
        </EmptyState>
      </div>
    </>
  );
}
