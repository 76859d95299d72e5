import { getEvents, isActive } from "../api/service";
import type { Run } from "../api/types";
import { useResource } from "../api/useResource";
import type { Playback } from "../playback/Playback";
import { fixed } from "../ui/format";
import { Table } from "../ui/Table";
import { TimeLink } from "./TimeLink";

/** What disturbed a run, in order of time. */
export function EventTable({ run, playback }: { run: Run; playback: Playback }) {
  // The status is in the key, so that the events are read once more when the run has ended.
  const { data: events, error } = useResource(`${run.id} ${run.status}`, (signal) => getEvents(run.id, signal), {
    refreshAfter: () => isActive(run) && 1000,
  });
  if (events === undefined) return <p class="empty muted">{error?.message ?? "Loading…"}</p>;
  if (events === null) return <p class="empty muted">This run was recorded before events were.</p>;
  if (events.length === 0) return <p class="empty muted">Nothing has disturbed the walk.</p>;
  const head = (
    <>
      <th class="number">Time</th>
      <th class="number wide-only">Lasted</th>
      <th class="number wide-only">Step</th>
      <th>What happened</th>
    </>
  );
  return (
    <Table label="Events" class="events" head={head}>
      {events.map(({ time, duration, step, detail }) => (
        <tr key={`${time} ${detail}`}>
          <td class="number">
            <TimeLink time={time} playback={playback} />
          </td>
          <td class="number wide-only">{fixed(duration, 3)} s</td>
          <td class="number wide-only">{step}</td>
          <td>{detail}</td>
        </tr>
      ))}
    </Table>
  );
}
