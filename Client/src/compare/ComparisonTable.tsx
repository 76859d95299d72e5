import type { ComponentChildren } from "preact";
import type { ComparedRun, Comparison } from "../api/types";
import type { Track, Tracks } from "../playback/Track";
import { compareAddress } from "../runs/compareAddress";
import { StatusBadge } from "../runs/StatusBadge";
import { type Score, scores, scoreText } from "../runs/scores";
import { titleOf } from "../settings/catalog";
import { runName } from "../settings/describe";
import { sameJson, valueAt } from "../settings/paths";
import { settingsOf } from "../settings/SettingList";
import { millimetreDigits, millimetres, none, settingText, signed } from "../ui/format";
import { Table } from "../ui/Table";
import { cssColor } from "../ui/theme";

interface Props {
  tracks: Tracks;
  comparison: Comparison;
  allSettings: boolean;
}

/** A column for each run: its scores against the baseline's, then its settings. */
export function ComparisonTable({ tracks, comparison, allSettings }: Props) {
  const settings = allSettings
    ? settingsOf(tracks[0].run.request).map(([path]) => ({ path, values: tracks.map(({ run }) => valueAt(run.request, path)) }))
    : comparison.differences;
  const head = (
    <>
      <td />
      {tracks.map((track) => (
        <RunHeading key={track.run.id} track={track} ids={tracks.map(({ run }) => run.id)} />
      ))}
    </>
  );
  const scoreRow = (label: string, cell: (run: ComparedRun) => ComponentChildren) => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {comparison.runs.map((run) => (
        <td key={run.id}>{cell(run)}</td>
      ))}
    </tr>
  );
  const errorCell = (name: "stepErrorRms" | "stepErrorMax") => (run: ComparedRun) => (
    <>
      {run.result.stonesReached > 0 ? millimetres(run.result[name]) : none}
      <Delta value={1000 * (run.deltas[name] ?? 0)} digits={millimetreDigits(run.result[name])} better="lower" />
    </>
  );
  const scoreCell = (score: Score) => (run: ComparedRun) => (
    <>
      {scoreText(score, run.result[score.name])}
      <Delta value={score.scale * (run.deltas[score.name] ?? 0)} digits={score.digits} better={score.better} />
    </>
  );
  return (
    <Table label="Comparison" class="comparison" head={head}>
      {scoreRow("Outcome", ({ result }) => (
        <>
          <StatusBadge of={{ status: "finished", result }} /> <p class="muted small">{result.reason}</p>
        </>
      ))}
      {scoreRow("Stones reached", ({ result, deltas }) => (
        <>
          {result.stonesReached} of {result.stoneCount}
          <Delta value={deltas.stonesReached} digits={0} better="higher" />
        </>
      ))}
      {scoreRow("Step error, RMS", errorCell("stepErrorRms"))}
      {scoreRow("Largest error", errorCell("stepErrorMax"))}
      {scores.map((score) => scoreRow(score.label, scoreCell(score)))}
      {settings.map(({ path, values }) => (
        <tr key={path} class="setting">
          <th scope="row" title={path}>
            {titleOf(path)}
          </th>
          {values.map((value, index) => (
            <td key={index}>{sameJson(value, values[0]) ? settingText(value) : <mark>{settingText(value)}</mark>}</td>
          ))}
        </tr>
      ))}
      {settings.length === 0 && (
        <tr class="setting">
          <th scope="row">Settings</th>
          <td colSpan={tracks.length}>All the same</td>
        </tr>
      )}
    </Table>
  );
}

function RunHeading({ track: { run, color }, ids }: { track: Track; ids: string[] }) {
  const others = ids.filter((id) => id !== run.id);
  return (
    <th scope="col">
      <span class="swatch" style={{ color: cssColor(color) }} />{" "}
      <a class="name" href={`/runs/${run.id}`}>
        {runName(run)}
      </a>
      <div class="row">
        {run.id === ids[0] ? "Baseline" : <a href={compareAddress([run.id, ...others])}>Make baseline</a>}
        {ids.length > 2 && <a href={compareAddress(others)}>Remove</a>}
      </div>
    </th>
  );
}

function Delta({ value, digits, better }: { value: number; digits: number; better: "lower" | "higher" }) {
  if (Number(value.toFixed(digits)) === 0) return null;
  return <span class={`delta ${value < 0 === (better === "lower") ? "success" : "danger"}`}>{signed(value, digits)}</span>;
}
