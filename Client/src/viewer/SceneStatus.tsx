import type { Frame } from "../api/types";
import type { Playback } from "../playback/Playback";
import type { Track, Tracks } from "../playback/Track";
import { runName } from "../settings/describe";
import { cssColor } from "../ui/theme";

/** Says what the robot is doing at the cursor, or why there is nothing to see. */
export function SceneStatus({ tracks, playback }: { tracks: Tracks; playback: Playback }) {
  const time = playback.time.value;
  const disconnected = tracks.some(({ recording }) => recording.state.value === "disconnected");
  return (
    <>
      {tracks.map((track) => (
        <span key={track.run.id} class="chip" title={runName(track.run)}>
          {tracks.length > 1 && <span class="swatch" style={{ color: cssColor(track.color) }} />}
          {activity(track, time)}
        </span>
      ))}
      {disconnected ? (
        <span class="chip" role="status">
          Disconnected. Reconnecting…
        </span>
      ) : (
        playback.playing.value && playback.buffering.value && playback.end.value > 0 && <span class="chip">Buffering…</span>
      )}
    </>
  );
}

function activity({ run, recording }: Track, time: number): string {
  const end = recording.end.value;
  const complete = recording.state.value === "complete";
  const frame = recording.frameAt(time);
  if (!frame) return complete ? "No frames were recorded" : run.status === "queued" ? "Waiting for a worker…" : "Loading frames…";
  if (complete && time >= end && run.result?.outcome === "fell") return "Fell";
  return stage(frame, run.stones.length);
}

function stage({ step, support }: Frame, stoneCount: number): string {
  if (step >= 1 && step <= stoneCount) return `Stone ${step} of ${stoneCount}`;
  if (support === "both") return "Standing";
  return step < 1 ? "Run-up" : "Coming to rest";
}
