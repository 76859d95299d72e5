import { Ban, List, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { cancelSweep, deleteSweep, getSweep, isActive } from "../api/service";
import type { SweepRequest } from "../api/types";
import { useResource } from "../api/useResource";
import { CurlButton } from "../editor/CurlButton";
import { DeleteDialog } from "../runs/DeleteDialog";
import { StatusBadge } from "../runs/StatusBadge";
import { SettingList } from "../settings/SettingList";
import { count } from "../ui/format";
import { IconButton } from "../ui/IconButton";
import { Warnings } from "../ui/Notice";
import { PageHeader } from "../ui/PageHeader";
import { Pending } from "../ui/Pending";
import { Timestamp } from "../ui/Timestamp";
import { attempt } from "../ui/toast";
import { sweepName, withProgress } from "./describe";
import { GroupTable } from "./GroupTable";
import "./sweeps.css";

export function SweepPage({ id }: { id: string }) {
  const resource = useResource(id, (signal) => getSweep(id, signal), { refreshAfter: (sweep) => isActive(sweep) && 1000 });
  const { route } = useLocation();
  const [deleting, setDeleting] = useState(false);
  const sweep = resource.data;
  if (!sweep) return <Pending resource={resource} what="sweep" />;

  const { base } = sweep.request as SweepRequest;
  const subtitle = (
    <span>
      {sweep.done} of {count(sweep.total, "run")} done, {sweep.completed} completed · <Timestamp value={sweep.createdAt} />
    </span>
  );
  return (
    <>
      <PageHeader title={sweepName(sweep)} badge={<StatusBadge of={withProgress(sweep)} />} subtitle={subtitle}>
        {isActive(sweep) && (
          <button type="button" class="button" onClick={() => attempt(() => cancelSweep(id).then(resource.reload))}>
            <Ban size={15} /> Cancel sweep
          </button>
        )}
        <CurlButton path="sweeps" body={sweep.request} />
        <a class="button" href={`/?sweep=${sweep.id}`}>
          <List size={15} /> All its runs{" "}
        </a>
        <IconButton icon={Trash2} label="Delete sweep" onClick={() => setDeleting(true)} />
      </PageHeader>
      {deleting && (
        <DeleteDialog
          what={`“${sweepName(sweep)}” and its ${count(sweep.total, "run")}`}
          remove={() => deleteSweep(id).then(() => route("/sweeps"))}
          onClose={() => setDeleting(false)}
        />
      )}
      {isActive(sweep) && <progress aria-label="Progress" value={sweep.done} max={sweep.total} />}
      <Warnings warnings={sweep.warnings ?? []} />
      <div class="card">
        <GroupTable sweep={sweep} />
      </div>
      <section class="card">
        <header class="row spread">
          <h2>Base settings</h2>
          <span class="muted small">Whatever is not listed or varied is at its default</span>
        </header>
        <SettingList request={base ?? {}} />
      </section>
    </>
  );
}
