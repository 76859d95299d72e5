import { useSignal } from "@preact/signals";
import { GitCompareArrows } from "lucide-preact";
import { compareRuns, isActive } from "../api/service";
import { useResource } from "../api/useResource";
import type { Tracks } from "../playback/Track";
import { usePlayback } from "../playback/usePlayback";
import { mostCompared } from "../runs/compareAddress";
import { runName } from "../settings/describe";
import { EmptyState } from "../ui/EmptyState";
import { Notice, Warnings } from "../ui/Notice";
import { PageHeader } from "../ui/PageHeader";
import { Pending } from "../ui/Pending";
import { Segmented } from "../ui/Segmented";
import { useQuery } from "../ui/useQuery";
import { useTracks } from "../viewer/useTracks";
import { Viewer } from "../viewer/Viewer";
import { ComparisonTable } from "./ComparisonTable";
import "./compare.css";

export function ComparePage() {
  const ids = [...new Set(useQuery().query.runs?.split(",").filter(Boolean))];
  const choose = (
    <a class="button" href="/">
      Choose runs
    </a>
  );
  return (
    <>
      <PageHeader
        title="Compare runs"
        subtitle="The baseline is drawn solid, on its course. The others walk beside it as ghosts."
      />
      {ids.length >= 2 && ids.length <= mostCompared ? (
        <CompareView key={ids.join()} ids={ids} />
      ) : (
        <EmptyState icon={GitCompareArrows} title="Nothing to compare" actions={choose}>
          Select from 2 to {mostCompared} runs in the list. The first that you select is the baseline.
        </EmptyState>
      )}
    </>
  );
}

function CompareView({ ids }: { ids: string[] }) {
  const { playback, recordings } = usePlayback(ids);
  const tracks = useTracks(recordings);
  if (!tracks.data) return <Pending resource={tracks} what="runs" />;

  const unfinished = tracks.data.find(({ run }) => !run.result)?.run;
  return (
    <>
      {unfinished ? (
        <Notice tone="info">
          “{runName(unfinished)}” {isActive(unfinished) ? "has no result yet" : `is ${unfinished.status} and has no result`}.
          Scores and settings are compared among finished runs only.
        </Notice>
      ) : (
        <Differences tracks={tracks.data} />
      )}
      <Viewer tracks={tracks.data} playback={playback} />
    </>
  );
}

function Differences({ tracks }: { tracks: Tracks }) {
  const ids = tracks.map(({ run }) => run.id);
  const comparison = useResource(ids.join(), (signal) => compareRuns(ids, signal));
  const settings = useSignal<"differing" | "all">("differing");
  const withNames = (text: string) =>
    tracks.reduce((named, { run }) => named.replace(`Run ${run.id}`, () => `“${runName(run)}”`), text);
  if (!comparison.data) return <Pending resource={comparison} what="comparison" />;
  return (
    <>
      <section class="card">
        <header class="row spread">
          <h2>Scores and settings</h2>
          <Segmented label="Settings shown" options={{ differing: "Differing settings", all: "All settings" }} value={settings} />
        </header>
        <ComparisonTable tracks={tracks} comparison={comparison.data} allSettings={settings.value === "all"} />
      </section>
      <Warnings warnings={comparison.data.warnings.map(withNames)} />
    </>
  );
}
