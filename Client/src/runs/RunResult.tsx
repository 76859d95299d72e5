import type { Playback } from "../playback/Playback";
import { liftOffTime, type Track } from "../playback/Track";
import { millimetres, none, seconds } from "../ui/format";
import { Notice } from "../ui/Notice";
import { scores, scoreText } from "./scores";

/** Why a run did not complete, with a slow replay of the moment at which it went wrong. */
export function Verdict({ track, playback }: { track: Track; playback: Playback }) {
  const { run, steps } = track;
  if (run.status === "failed") return <Notice tone="danger">The service could not simulate this run. {run.error}</Notice>;
  if (run.status === "cancelled") return <Notice tone="info">This run was cancelled before its end, and has no result.</Notice>;
  const { result } = run;
  if (!result || result.outcome === "completed") return null;

  const replay = () => {
    // A fall begins before the step in which it shows, so the replay starts with the last step that landed.
    const miss = steps.find((step) => !step.inside) ?? steps.find((step) => step.slip === result.slipMax);
    const stone = (result.outcome === "missed" ? miss : steps.at(-1))?.index;
    playback.time.value = Math.max(
      liftOffTime(track, stone ?? 0) ?? 0,
      result.outcome === "fell" ? result.simulatedSeconds - 2.5 : 0,
    );
    playback.speed.value = 0.25;
    playback.playing.value = true;
  };
  return (
    <Notice tone={result.outcome === "fell" ? "danger" : "warning"}>
      {result.reason}{" "}
      <button type="button" class="link" onClick={replay}>
        Watch it in slow motion
      </button>
    </Notice>
  );
}

export function Score({ track: { run, steps } }: { track: Track }) {
  const { result } = run;
  const scored = result?.stonesReached ? result : undefined;
  const figures = {
    "Stones reached": `${result?.stonesReached ?? steps.length} of ${run.stones.length}`,
    "Step error, RMS": millimetres(scored?.stepErrorRms),
    "Largest error": millimetres(scored?.stepErrorMax),
    ...Object.fromEntries(scores.map((score) => [score.label, scoreText(score, result?.[score.name])])),
    "Wall time": result ? seconds(result.timing.wallSeconds) : none,
  };
  return (
    <dl class="score card">
      {Object.entries(figures).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
