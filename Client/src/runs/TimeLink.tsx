import type { Playback } from "../playback/Playback";
import { seconds } from "../ui/format";

/** A time in a table, which takes the cursor and the eye to that moment. */
export function TimeLink({ time, playback }: { time: number; playback: Playback }) {
  const show = () => {
    playback.playing.value = false;
    playback.seek(time);
    document.querySelector(".scene")?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  };
  return (
    <button type="button" class="link" title="Move the cursor here" onClick={show}>
      {seconds(time)}
    </button>
  );
}
