import { Ban, Download, Grid3x3, Pencil, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { cancelRun, deleteRun, exportEvents, exportScene, exportSteps, exportTrajectory, isActive } from "../api/service";
import type { RunSummary } from "../api/types";
import { runName, shortId } from "../settings/describe";
import { Menu, type MenuItem } from "../ui/Menu";
import { saveFile } from "../ui/saveFile";
import { attempt } from "../ui/toast";
import { DeleteDialog } from "./DeleteDialog";

const downloads = [
  { label: "Steps as CSV", load: exportSteps, file: "steps.csv" },
  { label: "Events as CSV", load: exportEvents, file: "events.csv" },
  { label: "Trajectory as CSV", load: (id: string) => exportTrajectory(id, "csv"), file: "trajectory.csv" },
  { label: "Trajectory as JSON", load: (id: string) => exportTrajectory(id, "json"), file: "trajectory.json" },
  { label: "Trajectory as MCAP", load: (id: string) => exportTrajectory(id, "mcap"), file: "trajectory.mcap" },
  { label: "Scene as MJCF", load: exportScene, file: "scene.xml" },
];

interface Props {
  run: RunSummary;
  onCancelled(): void;
  onDeleted(): void;
}

/** What can be done with a run, in the list and on its page. */
export function RunMenu({ run, onCancelled, onDeleted }: Props) {
  const { route } = useLocation();
  const [deleting, setDeleting] = useState(false);
  const cancel = { icon: Ban, label: "Cancel run", onSelect: () => attempt(() => cancelRun(run.id).then(onCancelled)) };
  const files = downloads.map(({ label, load, file }) => ({
    icon: Download,
    label,
    onSelect: () => attempt(async () => saveFile(await load(run.id), `run-${shortId(run.id)}-${file}`)),
  }));
  const items: MenuItem[] = [
    { icon: Pencil, label: "Edit and run again", onSelect: () => route(`/new?from=${run.id}`) },
    { icon: Grid3x3, label: "Sweep from this run", onSelect: () => route(`/sweeps/new?from=${run.id}`) },
    ...(isActive(run) ? [cancel] : files),
    { icon: Trash2, label: "Delete", destructive: true, onSelect: () => setDeleting(true) },
  ];
  return (
    <>
      <Menu label={`Actions for ${runName(run)}`} items={items} />
      {deleting && (
        <DeleteDialog
          what={`“${runName(run)}”`}
          remove={() => deleteRun(run.id).then(onDeleted)}
          onClose={() => setDeleting(false)}
        />
      )}
    </>
  );
}
