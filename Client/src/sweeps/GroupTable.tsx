import type { ComponentChildren } from "preact";
import type { Sweep, SweepGroup } from "../api/types";
import { titleOf } from "../settings/catalog";
import { fixed, millimetres, none, percent, settingText } from "../ui/format";
import { withQuery } from "../ui/query";
import { Table } from "../ui/Table";

/** A row for each combination of settings: how often it succeeds, how well, and the way to its failures. */
export function GroupTable({ sweep }: { sweep: Sweep }) {
  const paths = Object.keys(sweep.groups[0]?.settings ?? {});
  const largestError = Math.max(...sweep.groups.map((group) => group.stepErrorRmsMedian ?? 0));
  const head = (
    <>
      <th>{paths.map(titleOf).join(" · ") || "Settings"}</th>
      <th>Success rate, with 95% interval</th>
      <th>Step error, median RMS</th>
      <th class="number wide-only">Largest slip, median</th>
      <th class="number wide-only">Stray contacts, mean</th>
      <th class="number wide-only">Cost of transport, median</th>
      <th>Runs</th>
    </>
  );
  return (
    <Table label="Results by setting" class="groups" head={head}>
      {sweep.groups.map((group, index) => (
        <tr key={index}>
          <th scope="row">{paths.map((path) => settingText(group.settings[path])).join(" · ") || "As the base"}</th>
          <td>
            <SuccessRate group={group} />
          </td>
          <td>
            <Gauge value={millimetres(group.stepErrorRmsMedian)}>
              <span class="bar" style={{ width: share((group.stepErrorRmsMedian ?? 0) / largestError || 0) }} />
            </Gauge>
          </td>
          <td class="number wide-only">{millimetres(group.slipMaxMedian)}</td>
          <td class="number wide-only">{figure(group.strayContactsMean)}</td>
          <td class="number wide-only">{figure(group.costOfTransportMedian)}</td>
          <td>
            <Outcomes group={group} filter={{ sweep: sweep.id, group: String(index) }} />
          </td>
        </tr>
      ))}
    </Table>
  );
}

const share = (value: number) => `${100 * value}%`;

const figure = (value?: number | null) => (typeof value === "number" ? fixed(value, 2) : none);

function SuccessRate({ group: { successRate, successInterval } }: { group: SweepGroup }) {
  const [low, high] = successInterval;
  if (typeof successRate !== "number") return <Gauge value={none} />;
  return (
    <Gauge value={percent(successRate)} note={`${percent(low)} to ${percent(high)}`}>
      <span class="interval" style={{ left: share(low), width: share(high - low) }} />
      <span class="estimate" style={{ left: share(successRate) }} />
    </Gauge>
  );
}

/** A figure beside its picture. */
function Gauge({ value, note, children }: { value: string; note?: string; children?: ComponentChildren }) {
  return (
    <div class="gauge">
      <span>
        <strong>{value}</strong> <span class="muted small">{note}</span>
      </span>
      <span class="gauge-track">{children}</span>
    </div>
  );
}

function Outcomes({ group, filter }: { group: SweepGroup; filter: { sweep: string; group: string } }) {
  const kinds = [
    { name: "completed", tone: "success", by: "outcome" },
    { name: "missed", tone: "warning", by: "outcome" },
    { name: "fell", tone: "danger", by: "outcome" },
    { name: "failed", tone: "danger", by: "status" },
  ] as const;
  return (
    <div class="row">
      {kinds
        .filter(({ name }) => group[name] > 0)
        .map(({ name, tone, by }) => (
          <a key={name} class={`badge ${tone}`} href={withQuery("/", { ...filter, [by]: name })}>
            {group[name]} {name}
          </a>
        ))}
      {group.runs < group.total && <span class="muted small">{group.total - group.runs} without a result</span>}
    </div>
  );
}
