import { GitCompareArrows, Pencil } from "lucide-preact";
import { useLocation } from "preact-iso";
import { usePlayback } from "../playback/usePlayback";
import { describeCourse, describePlanner, runName } from "../settings/describe";
import { SettingList } from "../settings/SettingList";
import { Warnings } from "../ui/Notice";
import { PageHeader } from "../ui/PageHeader";
import { Pending } from "../ui/Pending";
import { Timestamp } from "../ui/Timestamp";
import { useQuery } from "../ui/useQuery";
import { useTracks } from "../viewer/useTracks";
import { Viewer } from "../viewer/Viewer";
import { compareAddress } from "./compareAddress";
import { EventTable } from "./EventTable";
import { PushHere } from "./PushHere";
import { RunMenu } from "./RunMenu";
import { Score, Verdict } from "./RunResult";
import { StatusBadge } from "./StatusBadge";
import { StepTable } from "./StepTable";
import { Tags } from "./Tags";

export const RunPage = ({ id }: { id: string }) => <RunView key={id} id={id} />;

function RunView({ id }: { id: string }) {
  const { route } = useLocation();
  const { original } = useQuery().query;
  const { playback, recordings } = usePlayback([id]);
  const tracks = useTracks(recordings);
  if (!tracks.data) return <Pending resource={tracks} what="run" />;

  const [track] = tracks.data;
  const { run } = track;
  const subtitle = (
    <>
      <span>
        {run.request.robot} · {describePlanner(run.request)} · {describeCourse(run.request)} · <Timestamp value={run.createdAt} />
      </span>
      <Tags run={run} />
    </>
  );
  return (
    <>
      <PageHeader title={runName(run)} badge={<StatusBadge of={run} />} subtitle={subtitle}>
        {original && (
          <a class="button" href={compareAddress([original, id])}>
            <GitCompareArrows size={15} /> Compare with the original
          </a>
        )}
        <PushHere track={track} playback={playback} />
        <a class="button" href={`/new?from=${run.id}`}>
          <Pencil size={15} /> Edit and run again
        </a>
        <RunMenu run={run} onCancelled={tracks.reload} onDeleted={() => route("/")} />
      </PageHeader>
      <Verdict track={track} playback={playback} />
      <Warnings warnings={run.warnings} />
      <Viewer tracks={tracks.data} playback={playback}>
        <Score track={track} />
      </Viewer>
      <div class="viewer-details">
        <section class="card step-card">
          <header class="row">
            <h2>Steps</h2>
          </header>
          <StepTable steps={track.steps} playback={playback} />
        </section>
        <section class="card">
          <header class="row spread">
            <h2>Settings</h2>
            <span class="muted small" title={run.versions.service}>
              Locomotion {run.versions.service.split("+")[0]}, MuJoCo {run.versions.mujoco}
            </span>
          </header>
          <SettingList request={run.request} />
        </section>
      </div>
      <section class="card">
        <header class="row">
          <h2>Events</h2>
        </header>
        <EventTable run={run} playback={playback} />
      </section>
    </>
  );
}
